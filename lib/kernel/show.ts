import { inspect } from "node:util";
import { DRAWS_ITSELF, type MimeBundle } from "../text/output";

const OPTIONS = { depth: 4, breakLength: 100 };

/** The output for the value of a cell's last expression. */
export function bundleOf(value: unknown): MimeBundle {
  const draw = (value as { [DRAWS_ITSELF]?: unknown } | null)?.[DRAWS_ITSELF];
  // A bundle that is not JSON fails here, as the cell's error, and not later on its way out.
  if (typeof draw === "function") return JSON.parse(JSON.stringify(draw.call(value))) as MimeBundle;
  return { "text/plain": textOf(value) };
}

/** mathjs marks its classes with these flags, and their fields say little to a student. */
const MATHJS_FLAGS = ["isMatrix", "isComplex", "isFraction", "isBigNumber", "isUnit", "isNode"];

function textOf(value: unknown): string {
  if (typeof value === "string") return value;
  const flag = MATHJS_FLAGS.find((name) => (value as Record<string, unknown> | null)?.[name] === true);
  if (flag === "isMatrix") return textOf((value as { toArray(): unknown }).toArray());
  if (flag) return String(value);
  return isSmallMatrix(value) ? alignedRows(value) : inspect(value, OPTIONS);
}

function isSmallMatrix(value: unknown): value is number[][] {
  if (!Array.isArray(value) || value.length < 2 || value.length > 100) return false;
  const isRow = (row: unknown): boolean =>
    Array.isArray(row) &&
    row.length === value[0].length &&
    row.length <= 8 &&
    [...row].every((each) => typeof each === "number");
  return [...value].every(isRow);
}

/** One row a line, with the decimal points of each column under one another. No digit is dropped. */
function alignedRows(rows: number[][]): string {
  const columns = rows[0].map((_, column) => {
    const texts = rows.map((row) => String(row[column]));
    const whole = (text: string): number => text.split(".")[0].length;
    const widest = Math.max(...texts.map(whole));
    const padded = texts.map((text) => " ".repeat(widest - whole(text)) + text);
    const width = Math.max(...padded.map(({ length }) => length));
    return padded.map((text) => text.padEnd(width));
  });
  return `[\n${rows.map((_, row) => `  [ ${columns.map((column) => column[row]).join(", ")} ]`).join(",\n")}\n]`;
}
