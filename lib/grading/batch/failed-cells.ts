import type { Run, RunPart, SubmittedCell } from "../sandbox/job";
import { LIMITS } from "../sandbox/limits";

function withFailedCell(part: RunPart, cells: readonly SubmittedCell[]): RunPart {
  const number = part.flags.find(({ kind }) => kind === "not-run")?.cell ?? 0;
  const source = cells[number - 1]?.source.slice(0, LIMITS.keptCharacters);
  if (source === undefined || source === part.source) return part;
  return { ...part, failedCell: { number, source } };
}

/** Gives each part the earlier cell that the sandbox could not run, since a person must mark it from both. */
export function withFailedCells(run: Run, cells: readonly SubmittedCell[]): Run {
  const parts = Object.entries(run.parts).map(([id, part]) => [id, withFailedCell(part, cells)] as const);
  return { ...run, parts: Object.fromEntries(parts) };
}
