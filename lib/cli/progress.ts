import { existsSync } from "node:fs";
import type { Command } from "commander";
import { placesFor } from "../launch/places";
import type { CliContext } from "./context";
import { languageOption } from "./language";
import { say } from "./words";

export function addProgress(program: Command, { root, course }: CliContext): void {
  program
    .command("progress")
    .description(say().progress)
    .argument("[notebook]", say().progressNotebook)
    .option("--dir <folder>", say().notebooksDir)
    .addOption(languageOption())
    .action(async (notebook: string | undefined, { dir }: { dir?: string }) => {
      const { work } = placesFor(root, dir);
      if (!existsSync(work)) throw new Error(say().noFolder(work));
      const { savedMarks } = await import("../notebook/saved-marks");
      const { progressView } = await import("../course/progress-view");
      const { marks, problems } = savedMarks(work);
      console.log(progressView(await course(), marks, notebook, problems)["text/plain"]);
    });
}
