import { answerCell } from "./answer-cell";
import { firstFigure } from "./first-figure";
import { pixels } from "./pixels";
import type { Row } from "./row";

/** By the name that `npm run bench -- NAME` takes, in the table's order. */
export const ROWS: Record<string, Row> = {
  "first-figure": firstFigure,
  "answer-cell": answerCell,
  pixels,
};
