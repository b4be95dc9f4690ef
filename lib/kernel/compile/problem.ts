import type { Place } from "./line-map";

/** A syntax error or a type error. */
export interface Problem extends Place {
  length: number;
  message: string;
  /** TypeScript's number for this kind of error. */
  code: number;
  /** Set when the problem is in an imported file, and not in the cell. */
  file?: string;
}

/** The codes of the problems that are an unknown name, and an unknown module. */
export const CANNOT_FIND_NAME = [2304, 2552, 18004];
export const CANNOT_FIND_MODULE = [2307, 2792];
