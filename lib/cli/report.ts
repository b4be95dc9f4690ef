import type { Command } from "commander";
import type { CliContext } from "./context";

export interface ReportOptions {
  /** Absent to leave the earlier choice as it is. */
  solutions?: boolean;
  open?: boolean;
}

export function addReportCommand(program: Command, context: CliContext): void {
  program
    .command("report")
    .description("write the class report, the feedback pages and the grades afresh")
    .argument("<folder>", "the folder that `tristimulus grade` wrote")
    .option("--solutions", "from now on, put solutions and model answers in the feedback pages")
    .option("--no-solutions", "from now on, leave them out, as at first")
    .option("--open", "open the class report in the browser")
    .action(async (dir: string, options: ReportOptions) =>
      (await import("./actions/report")).report(dir, options, context),
    );
}
