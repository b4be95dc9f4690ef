import { existsSync } from "node:fs";
import { join } from "node:path";
import { z } from "zod";
import { writeAtomically } from "../../files/atomic";
import { STATE_FOLDER } from "../batch/places";
import { readStored } from "../stored";

const FORMAT = 1;
const schema = z.object({ format: z.literal(FORMAT), solutions: z.boolean() });
const fileIn = (dir: string) => join(dir, STATE_FOLDER, "feedback.json");

/** Whether the instructor has said that feedback pages may show solutions. */
export function showsSolutions(dir: string): boolean {
  return existsSync(fileIn(dir)) && readStored(fileIn(dir), FORMAT, schema).solutions;
}

export function rememberSolutions(dir: string, solutions: boolean): void {
  writeAtomically({ [fileIn(dir)]: `${JSON.stringify({ format: FORMAT, solutions })}\n` });
}
