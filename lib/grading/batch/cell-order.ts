// Answers that earned more in the student's notebook than they do when it is run from the top.
import { scoreOutOf } from "../../checks/judge";
import { attempt } from "../../helpers/attempt";
import { msg } from "../../messages";
import type { SavedMark } from "../../notebook/marks-shown";
import { setUpIn } from "../intake/set-up";
import { type Flag, storedFlag } from "../results";
import type { Job, Run, RunPart } from "../sandbox/job";

const creditOf = (part?: RunPart) => part?.credit ?? (part?.max ? part.score / part.max : 0);

/** Whether it earns less than its saved verdict, for a reason other than an edit since its cell was last run. */
function mayBeOrder(part: RunPart | undefined, { score, max, isFromTop }: SavedMark): boolean {
  const fallsShort = max > 0 && scoreOutOf(max, creditOf(part)) < Math.min(score, max);
  return fallsShort && (part?.needs === "unavailable" || (part?.needs === "other-cells" && !isFromTop));
}

/**
 * The run, with what the student `saw` beside each such answer. Only a notebook that shows signs of it is run again.
 * Nothing here changes a score.
 */
export async function withMarksSeen(
  job: Job,
  run: Run,
  saved: ReadonlyMap<string, SavedMark>,
  runAgain: (job: Job) => Promise<Run>,
): Promise<Run> {
  const parts = { ...run.parts };
  const { cells, givens, seed, language } = job;
  const isOpen = (id: string) => parts[id].status !== "manual" && !parts[id].saw;

  if (run.needsLaterCell) {
    const reordered = await runAgain({ cells, givens, seed, language, trial: "reordered" });
    for (const id of Object.keys(parts).filter(isOpen)) {
      const credit = creditOf(reordered.parts[id]);
      if (credit > creditOf(parts[id])) parts[id] = { ...parts[id], saw: { credit, by: "reordered" } };
    }
  }

  const claims = [...saved].filter(
    ([id, mark]) => Object.hasOwn(parts, id) && isOpen(id) && mayBeOrder(parts[id], mark),
  );
  if (claims.length === 0) return { ...run, parts };
  // On the notebook's own numbers and inputs, so that the grader's are not taken for a fault of order.
  const own = attempt(() => setUpIn(cells))?.numbers;
  const replay = await runAgain({ cells, givens: own, seed: "", language });
  for (const [id, mark] of claims.filter(([id, mark]) => mayBeOrder(replay.parts[id], mark)))
    parts[id] = { ...parts[id], saw: { credit: Math.min(1, mark.score / mark.max), by: "saved" } };
  return { ...run, parts };
}

/** `max` is what the part is worth in the assignment. */
export function cellOrderFlags({ saw }: RunPart, max: number): Flag[] {
  if (!saw || max === 0) return [];
  return [
    storedFlag({ kind: "cell-order", message: msg.cellOrder[saw.by](scoreOutOf(max, saw.credit), max) }),
  ];
}
