// Sheets and notebooks draw on one secret and one record, so either may be made first.
import { FileError } from "../files/text";
import * as beside from "../grading/assignment/beside";
import type { LoadedAssignment } from "../grading/assignment/load";
import { drift, fingerprints, givensOf } from "../grading/assignment/numbers";
import { comparableId } from "../grading/roster";

export interface Numbering {
  givens: LoadedAssignment["givens"];
  /** Records that these numbers are out. Gives the path of the secret, if that is new. */
  save(): string | undefined;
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
    save() {
      if (fresh) beside.writeSecret(path, fresh);
      const latest = beside.readRecord(path);
      const before = new Map(renumber ? [] : Object.entries(latest.numbers));
      const now = ids
        .map(comparableId)
        .map((id) => [id, { ...before.get(id), ...fingerprints(exercises, givens, id) }] as const);
      beside.writeRecord(path, { ...latest, numbers: Object.fromEntries([...before, ...now]) });
      return fresh && beside.secretPath(path);
    },
  };
}
