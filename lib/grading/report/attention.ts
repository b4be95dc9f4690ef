// The part of the report that says what is left to do.
import { count, who } from "../batch/summary";
import { indexBy } from "../intake/names";
import type { Snapshot } from "../marks/folder";
import { byUrgency, flagLabel } from "./flags";
import { type Content, markup, table } from "../../text/markup";
import type { ClassSummary } from "./model";

/** Longer lists start folded. */
const MOST_SHOWN = 8;

export function attentionOf(
  snapshot: Snapshot,
  summary: ClassSummary,
  gradebookNotes: readonly string[],
): Content {
  const { students, results, orphans, paper } = snapshot;
  const waiting = summary.parts.filter(({ counts }) => counts.manual > 0);
  const absent = students.filter(({ grade }) => grade.state === "nothing handed in");
  const strays = results.files.filter(({ fate, student }) => fate === "unreadable" && student === undefined);
  const note = (kind: string, heading: string, content: Content) =>
    markup`<div class="note ${kind}"><b>${heading}</b> ${content}</div>`;
  const items = [
    paper.warning && note("wrong", "No statements.", paper.warning),
    waiting.length > 0 &&
      note(
        "manual",
        `${count(summary.toMark, "answer")} to mark:`,
        markup`${waiting.map(({ part, counts }) => `${counts.manual} in ${part.id}`).join(", ")}. Run <code>tristimulus mark</code> on this folder.`,
      ),
    absent.length > 0 &&
      note(
        "partial",
        `Nothing handed in by ${count(absent.length, "student")}:`,
        names(absent.map(({ student }) => who(student))),
      ),
    strays.length > 0 &&
      note(
        "wrong",
        `${count(strays.length, "unreadable file")} with no known owner:`,
        names(strays.map(({ path }) => path)),
      ),
    orphans.length > 0 &&
      note("partial", `${count(orphans.length, "mark")} kept, but not counted,`, [
        "because the student or the part is no longer in the results: ",
        names([...new Set(orphans.map(({ student }) => student))]),
      ]),
    flagsOf(snapshot),
  ].filter(Boolean);
  return [
    items.length > 0
      ? items
      : note("correct", "Nothing.", "Every answer is marked, and every flag is dealt with."),
    gradebookNotes.length > 0 &&
      markup`<h3>Gradebook</h3><ul>${gradebookNotes.map((line) => markup`<li>${line}</li>`)}</ul>`,
  ];
}

const names = (texts: readonly string[]) =>
  texts.map((text, i) => markup`${i > 0 && ", "}<bdi>${text}</bdi>`);

function flagsOf({ students }: Snapshot): Content {
  const open = students
    .flatMap(({ student, flags }) => flags.map((flag) => ({ ...flag, student })))
    .filter(({ settled, kind }) => !settled && kind !== "no-submission")
    .sort(byUrgency);
  if (open.length === 0) return undefined;
  const groups = [...indexBy(open, ({ kind }) => [kind])].map(([kind, flags]) => {
    const rows = flags.map(({ student, part, message }) => [names([who(student)]), part, names([message])]);
    return markup`<details${open.length <= MOST_SHOWN && " open"}><summary>${flagLabel(kind)} (${flags.length})</summary>${table(["Student", "Part", "Flag"], rows, "flags")}</details>`;
  });
  return markup`<h3>${count(open.length, "flag")} to look at</h3>${groups}`;
}
