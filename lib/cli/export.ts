import type { Command } from "commander";
import type { CliContext } from "./context";
import { ASSIGNMENT_LANGUAGE, languageOption, type LanguageOptions } from "./language";

type ExportFlags = { out: string } & LanguageOptions;

const print = (lines: readonly string[]) => console.log(lines.join("\n"));

export function addExport(program: Command, { root, course }: CliContext): void {
  const command = program.command("export").description("make an assignment for another platform to grade");

  command
    .command("gradescope")
    .description("make a Gradescope autograder")
    .argument("<file>", "the assignment file")
    .requiredOption("--out <zip>", "the zip to write")
    .addOption(languageOption(ASSIGNMENT_LANGUAGE))
    .action(async (file: string, { out, lang }: ExportFlags) => {
      const { exportGradescope } = await import("../grading/export/gradescope/zip");
      print(await exportGradescope(file, { root, course: await course(), out, language: lang }));
    });

  command
    .command("nbgrader")
    .description("add the assignment to an nbgrader course")
    .argument("<file>", "the assignment file")
    .requiredOption("--out <folder>", "the course's folder, which may be new")
    .addOption(languageOption(ASSIGNMENT_LANGUAGE))
    .action(async (file: string, { out, lang }: ExportFlags) => {
      const { exportNbgrader } = await import("../grading/export/nbgrader/course");
      print(await exportNbgrader(file, await course(), out, lang));
    });

  // Only an autograder's scripts call this, on the copy of the package that came with them.
  command
    .command("run-autograder", { hidden: true })
    .argument("<folder>")
    .option("--trial")
    .action(async (folder: string, { trial }: { trial?: boolean }) => {
      const { runAutograder, tryAutograder } = await import("../grading/export/gradescope/run");
      await (trial ? tryAutograder : runAutograder)({ folder, root, course: await course() });
    });
}
