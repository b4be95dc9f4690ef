import { type Command, InvalidArgumentError } from "commander";
import type { CliContext } from "./context";

export interface GradeOptions extends FillOptions {
  out: string;
  assignment?: string;
  roster?: string;
  gradebook?: string;
  jobs?: number;
  fresh?: boolean;
}

export interface FillOptions {
  column?: string;
  missingAsZero?: boolean;
  provisional?: boolean;
}

const MOST_JOBS = 256;

function jobCount(text: string): number {
  if (/^[1-9]\d*$/.test(text) && Number(text) <= MOST_JOBS) return Number(text);
  throw new InvalidArgumentError(`It must be a whole number from 1 to ${MOST_JOBS}.`);
}

function withFillOptions(command: Command): Command {
  return command
    .option("--column <assignment>", "which assignment of a Canvas gradebook to fill in, by name or number")
    .option("--missing-as-zero", "enter 0 in the gradebook for students who handed nothing in")
    .option("--provisional", "enter totals in the gradebook even if they are not final");
}

export function addGradeCommands(program: Command, context: CliContext): void {
  const grade = program
    .command("grade")
    .description("grade a class's notebooks")
    .argument("<path...>", "notebooks, folders, or zips as Moodle or Canvas gives them")
    .requiredOption("--out <folder>", "where to write results.json and grades.csv")
    .option("--assignment <file>", "the assignment file: its parts, points, numbers and late policy")
    .option("--roster <file>", "the class, as a CSV file")
    .option("--jobs <n>", "how many notebooks to run at once (default: one for each core)", jobCount)
    .option("--fresh", "run every notebook, even those that were run before")
    .option("--gradebook <file>", "a Moodle grading worksheet or Canvas gradebook to fill in");
  withFillOptions(grade).action(async (paths: string[], options: GradeOptions) =>
    (await import("./actions/grade")).grade(paths, options, context),
  );

  const gradebook = program
    .command("gradebook")
    .description("fill in a copy of your Moodle grading worksheet or Canvas gradebook")
    .argument("<folder>", "the folder that `tristimulus grade` wrote")
    .argument("[file]", "the worksheet or gradebook, as downloaded (default: the one given before)");
  withFillOptions(gradebook).action(async (dir: string, path: string | undefined, options: FillOptions) =>
    (await import("./actions/grade")).gradebook(dir, { ...options, path }, context),
  );
}
