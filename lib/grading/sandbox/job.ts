import type { Language } from "../../messages";
import type { Flag, PartResult } from "../results";
import type { Limit } from "./limits";

export interface SubmittedCell {
  type: "code" | "markdown" | "raw";
  source: string;
}

/** One notebook to run. Nothing else of the file is looked at: not its outputs, nor its metadata. */
export interface Job {
  cells: SubmittedCell[];
  /** This student's numbers, by exercise id. The other exercises have the textbook's. */
  givens?: Record<string, unknown>;
  /** Chooses the inputs on which functions and formulas are tried. */
  seed: string;
  /** The language of the messages: the one that the cells choose, or English, unless given. */
  language?: Language;
  /** Whether to draw the verdicts' figures. */
  draws?: boolean;
  /** A run that gives no marks, in which a cell that misses a name waits for the cell that declares it. */
  trial?: "reordered";
}

export interface RunPart extends PartResult {
  /** The share of the marks earned, before rounding. */
  credit?: number;
  /** The answer that was judged, if it was small and held no function. */
  answer?: unknown;
  /** "unavailable" is a name that no earlier cell declares, or more than the limits allow. */
  needs?: "unavailable" | "other-cells";
  /** The greater share that it earned in the notebook, and what shows that. Not from the sandbox: see `withMarksSeen`. */
  saw?: { credit: number; by: "reordered" | "saved" };
}

export interface Picture {
  svg: string;
  width: number;
  description: string;
  caption?: string;
}

export interface Run {
  /** Each part that the notebook checks or tries to, out of the part's own points. */
  parts: Record<string, RunPart>;
  flags: Flag[];
  /** Whether a cell missed a name that a later one declares. */
  needsLaterCell?: boolean;
  /** By part id. */
  pictures?: Record<string, Picture>;
  /** The ids that head its statements, whatever became of the answer cells. Not from the sandbox: see `partsAsked`. */
  asked?: string[];
}

/** Where a run was when it had to be abandoned. The notebook is run again from the top, avoiding that place. */
export interface RestartPoint {
  cell: number;
  /** How many checks that cell had completed. */
  checks: number;
  /** Whether it was inside a function that the next check was trying. */
  inFunction: boolean;
  limit: Limit;
}

/** The slots of the shared array through which a worker tells where it is, even when it cannot be reached. */
export const WHERE = { cell: 0, checks: 1, inFunction: 2, slots: 3 };

export interface Task {
  job: Job;
  restarts: RestartPoint[];
  where: Int32Array;
}

export type AttemptOutcome = { run: Run } | { restart: RestartPoint };

export function restartAt(where: Int32Array, limit: Limit): RestartPoint {
  return {
    cell: where[WHERE.cell],
    checks: where[WHERE.checks],
    inFunction: where[WHERE.inFunction] === 1,
    limit,
  };
}
