import { type Command, InvalidArgumentError } from "commander";
import type { CliContext } from "./context";

export interface MarkOptions {
  port?: number;
  browser: boolean;
  hideNames?: boolean;
}

function portNumber(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InvalidArgumentError("It must be a whole number from 0 to 65535.");
}

export function addMarkCommand(program: Command, context: CliContext): void {
  program
    .command("mark")
    .description("mark written answers, and review automatic marks, in the browser")
    .argument("<folder>", "the folder that `tristimulus grade` wrote")
    .option("--port <number>", "the port to listen on (default: any free one)", portNumber)
    .option("--no-browser", "only print the address")
    .option("--hide-names", "start with the students' names hidden")
    .action(async (dir: string, options: MarkOptions) =>
      (await import("./actions/mark")).mark(dir, options, context),
    );
}
