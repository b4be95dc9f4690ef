// Sheets and notebooks draw on one secret and one record, so either may be made first.
import { FileError } from "../../files/text";
import * as beside from "./beside";
import type { LoadedAssignment } from "./load";
import { drift, fingerprints, givensOf } from "./numbers";
import { comparableId } from "../roster";

export interface Numbering {
  givens: LoadedAssignment["givens"];
  /** The fingerprints of the notebooks that were released before. */
  notebooks: string[];
  /** Records that these numbers are out, and these notebooks. Gives the path of the secret, if that is new. */
  save(notebooks?: string[]): string | undefined;
}

/** Writes nothing until it is saved. `ids` is `[""]` where everyone has the same numbers. */
export function numberingOf(
  path: string,
  { personal, exercises }: Pick<LoadedAssignment, "personal" | "exercises">,
  ids: readonly string[],
  renumber: boolean,
): Numbering {
  const record = beside.readRecord(path);
  const saved = personal ? beside.readSecret(path) : undefined;
  const fresh = personal && !saved ? beside.newSecret() : undefined;
  if (fresh && !renumber && Object.keys(record.numbers).some(Boolean)) throw beside.missingSecret(path);
  const givens = givensOf(exercises, saved ?? fresh);
  const changed = renumber ? undefined : drift(exercises, givens, record);
  if (changed)
    throw new FileError(`${changed} If no student has the old sheets or notebooks, add --renumber.`);
  return {
    givens,
    notebooks: record.notebooks,
    save(notebooks) {
      if (fresh) beside.writeSecret(path, fresh);
      const latest = beside.readRecord(path);
      const before = new Map(renumber ? [] : Object.entries(latest.numbers));
      const now = ids
        .map(comparableId)
        .map((id) => [id, { ...before.get(id), ...fingerprints(exercises, givens, id) }] as const);
      beside.writeRecord(path, {
        ...latest,
        ...(notebooks && { notebooks }),
        numbers: Object.fromEntries([...before, ...now]),
      });
      return fresh && beside.secretPath(path);
    },
  };
}
