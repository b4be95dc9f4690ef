import { join } from "node:path";
import { attempt } from "../checks/kind";
import { languageChosenIn } from "../course/opening";
import { readNotebookFile } from "../notebook/read";
import { language } from "../text/language";
import { filesUnder } from "./build-stamp.mjs";
import { say } from "./words";

/** What to tell a student whose copies of the lessons are not in the current language, if any are not. */
export function noteOnCopies(course: string, work: string, dir?: string): string | undefined {
  const others = filesUnder(course, ".")
    .filter((file) => file.endsWith(".ipynb"))
    .flatMap((file) => attempt(() => languageChosenIn(readNotebookFile(join(work, file))) ?? "en") ?? [])
    .filter((theirs) => theirs !== language());
  if (others.length === 0) return undefined;
  const update = `npx tristimulus update --lang ${language()}${dir === undefined ? "" : ` --dir "${work}"`}`;
  return say().otherLanguage(others.length, others[0], update);
}
