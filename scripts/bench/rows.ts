import type { Row } from "./row";

/** By the name that `npm run bench -- NAME` takes, in the table's order. */
export const ROWS: Record<string, Row> = {};
