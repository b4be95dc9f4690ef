import { type Command, Option } from "commander";
import type { MakeOptions } from "../worksheet/make";
import type { CliContext } from "./context";
import { languageOption, type LanguageOptions, systemLanguage } from "./language";

type Flags = LanguageOptions & Pick<MakeOptions, "out" | "key" | "size" | "hints" | "pdf" | "renumber">;

export function addWorksheet(program: Command, { root, course, paper }: CliContext): void {
  program
    .command("worksheet")
    .description("make sheets to print, and a separate answer key")
    .argument("<what>", "a notebook's number or .ipynb file, or an assignment file")
    .requiredOption("--out <folder>", "where the sheets go")
    .option("--key <folder>", 'where the key goes; beside --out, ending in "-answer-key", unless given')
    .addOption(languageOption("en or pt-BR; the file's own, or for a number the system's, unless given"))
    .addOption(new Option("--size <paper>", "the paper").choices(["a4", "letter"]).default("a4"))
    .option("--pdf", "fail unless PDFs can be made")
    .option("--no-pdf", "write only HTML")
    .option("--no-hints", "leave the hints off the sheets")
    .option("--renumber", "allow numbers that differ from those handed out before")
    .action(async (what: string, { lang, ...flags }: Flags) => {
      const { makeWorksheets } = await import("../worksheet/make");
      const { summaryOf } = await import("../worksheet/summary");
      const context = { root, course: await course(), paper: await paper() };
      const made = await makeWorksheets(what, {
        ...context,
        ...flags,
        language: lang,
        usualLanguage: systemLanguage(),
      });
      console.log(summaryOf(made, flags.out));
      if (made.kept.length > 0 || (flags.pdf && made.failure)) process.exitCode = 1;
    });
}
