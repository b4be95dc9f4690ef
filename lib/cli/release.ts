import type { Command } from "commander";
import type { CliContext } from "./context";
import { ASSIGNMENT_LANGUAGE, languageOption, type LanguageOptions } from "./language";

interface ReleaseFlags extends LanguageOptions {
  out: string;
  renumber?: boolean;
}

export function addRelease(program: Command, { root, course }: CliContext): void {
  program
    .command("release")
    .description("make an assignment's notebooks: one for all, or one for each student")
    .argument("<file>", "the assignment file")
    .requiredOption("--out <folder>", "where the notebooks go")
    .option("--renumber", "allow numbers that differ from those of an earlier release")
    .addOption(languageOption(ASSIGNMENT_LANGUAGE))
    .action(async (file: string, { out, renumber, lang }: ReleaseFlags) => {
      const { release } = await import("../grading/release/release");
      const { summaryOf } = await import("../grading/release/summary");
      const released = await release(file, { root, course: await course(), out, renumber, language: lang });
      console.log(summaryOf(released, out));
      if (released.kept.length > 0) process.exitCode = 1;
    });
}
