import type { Command } from "commander";
import { addBook } from "./book";
import { addCheck } from "./check";
import type { CliContext } from "./context";
import { addDoctorCommand } from "./doctor";
import { addExport } from "./export";
import { addGradeCommands } from "./grade";
import { addKernelCommand } from "./kernel";
import { addMarkCommand } from "./mark";
import { addNotebooks } from "./notebooks";
import { addProgress } from "./progress";
import { addRelease } from "./release";
import { addReportCommand } from "./report";
import { programFor } from "./spoken";
import { addStartCommand } from "./start";
import { addUpdate } from "./update";
import { addVersionOption } from "./version";
import { addWorksheet } from "./worksheet";

/** Each adds its commands, and imports what is slow to load only when one of them runs. */
const COMMANDS: ((program: Command, context: CliContext) => void)[] = [
  addStartCommand,
  addDoctorCommand,
  addKernelCommand,
  addNotebooks,
  addProgress,
  addUpdate,
  addGradeCommands,
  addCheck,
  addRelease,
  addWorksheet,
  addExport,
  addMarkCommand,
  addReportCommand,
  addBook,
  addVersionOption,
];

export async function main(context: CliContext): Promise<void> {
  const program = programFor(context.root, process.argv.slice(2));
  for (const add of COMMANDS) add(program, context);
  try {
    await program.parseAsync();
  } catch (error) {
    console.error(`tristimulus: ${error instanceof Error ? error.message : String(error)}`);
    process.exitCode = 1;
  }
}
