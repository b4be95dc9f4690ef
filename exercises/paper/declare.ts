import type { Exercise } from "../../lib/checks/exercise";
import type { PaperPart } from "../../lib/worksheet/paper";

/** Types an exercise's declarations by its ids and givens. */
export function onPaper<Id extends string, Given>(
  _exercise: Exercise<Id, Given>,
  parts: { [Part in `${NoInfer<Id>}${string}`]?: PaperPart<NoInfer<Given>, never> },
): Record<string, PaperPart> {
  return parts as Record<string, PaperPart>;
}
