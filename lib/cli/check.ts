import type { Command } from "commander";
import type { CliContext } from "./context";
import { languageOption, type LanguageOptions } from "./language";
import { say } from "./words";

export function addCheck(program: Command, { root, course }: CliContext): void {
  program
    .command("check")
    .description(say().check)
    .argument("<file>", say().checkFile)
    .option("--trust", say().checkTrust)
    .addOption(languageOption(say().checkLanguage))
    .action(async (file: string, { trust = false, lang }: { trust?: boolean } & LanguageOptions) => {
      const { preview } = await import("../grading/release/preview");
      console.log(await preview(file, root, await course(), trust, lang));
    });
}
