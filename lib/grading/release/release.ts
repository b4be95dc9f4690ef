import { basename, resolve } from "node:path";
import { isDeepStrictEqual } from "node:util";
import type { Course } from "../../course/course";
import { FileError } from "../../files/text";
import { inLanguage, type Language } from "../../text/language";
import * as beside from "../assignment/beside";
import { type LoadedAssignment, readAssignment } from "../assignment/load";
import { drift, fingerprint, fingerprints, givensOf } from "../assignment/numbers";
import { comparableId, readRoster, type RosterEntry } from "../roster";
import { openSandbox } from "../sandbox/pool";
import { assignmentNotebook } from "./cells";
import { fileNames, safeStem } from "./file-names";
import { notesOnOwnTexts, notesOnReplacing } from "./languages";
import { notesOnLeftOut } from "./left-out";
import { checkOutFolder, writeNotebooks, type Written } from "./out-folder";
import { verifyOwn } from "./verify";

export interface ReleaseOptions {
  /** The package's own folder. */
  root: string;
  course: Course;
  out: string;
  /** Whether numbers may differ from those of an earlier release. */
  renumber?: boolean;
  /** In place of the assignment file's. */
  language?: Language;
}

export interface Released extends Written {
  assignment: LoadedAssignment;
  /** The path of the secret, if this release made it. */
  newSecret?: string;
  /** What the instructor should know. */
  notes: string[];
}

/** The secret that is there, or a new one, not yet saved, if no personal numbers have been released. */
function secretFor(path: string, record: beside.ReleaseRecord, renumber: boolean) {
  const secret = beside.readSecret(path);
  if (secret) return { secret, isNew: false };
  if (!renumber && Object.keys(record.numbers).some((id) => id !== "")) throw beside.missingSecret(path);
  return { secret: beside.newSecret(), isNew: true };
}

function notebooksOf(assignment: LoadedAssignment, students: readonly RosterEntry[], path: string) {
  if (!assignment.personal) {
    const stem = safeStem(basename(path).replace(/\.ya?ml$/i, ""));
    return new Map([[`${stem}.ipynb`, assignmentNotebook(assignment)]]);
  }
  const names = fileNames(students.map(({ id }) => id));
  return new Map(students.map((student, i) => [names[i], assignmentNotebook(assignment, { student })]));
}

/** Where personal numbers do not keep students apart. */
function notesOnNumbers({ personal, exercises, givens }: LoadedAssignment, ids: readonly string[]): string[] {
  if (!personal || ids.length < 2) return [];
  const same = exercises.filter((each) =>
    ids.every((id) => isDeepStrictEqual(givens(each, id), givens(each, ids[0]))),
  );
  return same.length > 0 ? [`Everyone has the same question in ${same.map(({ id }) => id).join(", ")}.`] : [];
}

async function verify(assignment: LoadedAssignment, ids: readonly string[], path: string, root: string) {
  if (assignment.own.length === 0) return;
  const sandbox = openSandbox({ root, threads: 1, workerData: { assignment: resolve(path) } });
  try {
    await verifyOwn(assignment, ids, sandbox);
  } finally {
    await sandbox.close();
  }
}

/** Makes an assignment's notebooks. Nothing is written until all of them are known to be good. */
export async function release(path: string, options: ReleaseOptions): Promise<Released> {
  const { root, course, out, renumber = false } = options;
  checkOutFolder(out);
  const read = await readAssignment(path, course, options.language);
  const { personal, roster, exercises, points, language } = read;
  const students = roster ? readRoster(roster) : [];
  const ids = personal ? students.map(({ id }) => id) : [""];
  const record = beside.readRecord(path);
  const key = personal ? secretFor(path, record, renumber) : undefined;
  const assignment = { ...read, givens: givensOf(exercises, key?.secret) };

  const changed = drift(exercises, assignment.givens, record);
  if (changed && !renumber)
    throw new FileError(`${changed} If no student has the old notebooks, add --renumber.`);
  const leftOut = await notesOnLeftOut(exercises, points);
  await verify(assignment, ids, path, root);
  const texts = inLanguage(language, () => notebooksOf(assignment, students, path));
  const notes = [
    ...leftOut,
    ...notesOnNumbers(assignment, ids),
    ...notesOnOwnTexts(assignment),
    ...notesOnReplacing(out, [...texts.keys()], language),
  ];

  if (key?.isNew) beside.writeSecret(path, key.secret);
  const numbers = new Map(renumber ? [] : Object.entries(record.numbers));
  for (const id of ids.map(comparableId))
    numbers.set(id, { ...numbers.get(id), ...fingerprints(exercises, assignment.givens, id) });
  const notebooks = [...new Set([...record.notebooks, ...[...texts.values()].map(fingerprint)])];
  beside.writeRecord(path, { format: 1, numbers: Object.fromEntries(numbers), notebooks });
  const newSecret = key?.isNew ? beside.secretPath(path) : undefined;
  return { ...writeNotebooks(out, texts, notebooks), assignment, newSecret, notes };
}
