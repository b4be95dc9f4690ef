import type { Course } from "../course/course";
import type { Paper } from "../worksheet/paper";

/** What the entry point hands to every command. */
export interface CliContext {
  /** The package's own folder, which holds `dist/` and `notebooks/`. */
  root: string;
  /** Loads the course, which commands that do not need it are spared. */
  course(): Promise<Course>;
  /** Loads what the exercises declare about themselves on paper. */
  paper(): Promise<Paper>;
}
