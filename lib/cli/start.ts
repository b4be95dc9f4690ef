import { InvalidArgumentError, type Command } from "commander";
import type { StartOptions } from "../launch/start";
import { say as sayAtStart } from "../launch/words";
import type { CliContext } from "./context";
import { languageOption } from "./language";
import { say } from "./words";

export function addStartCommand(program: Command, { root }: CliContext): void {
  program
    .command("start")
    .description(say().start)
    .option("--dir <folder>", say().startDir)
    .option("--port <number>", say().startPort, parsePort)
    .option("--no-browser", say().startNoBrowser)
    .addOption(languageOption(say().startLanguage))
    .action(async (options: StartOptions) => {
      const { start } = await import("../launch/start");
      await start(root, options);
    });
}

function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65535) throw new InvalidArgumentError(sayAtStart().badPort);
  return Number(text);
}
