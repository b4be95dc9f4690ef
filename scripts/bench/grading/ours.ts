import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { join, relative } from "node:path";
import type { Results } from "../../../lib/grading/results";
import { type Course, TRISTIMULUS } from "./course";
import type { Cost } from "./measure";

/** Scores by student, then by part. */
export type Marks = Record<string, Record<string, number>>;

/** Times the whole of `tristimulus grade` on a class of `count`, into a new folder, so that no run is reused. */
export async function gradeClass(course: Course, count: number): Promise<Cost & { marks: Marks }> {
  const folder = mkdtempSync(join(course.folder, "class-"));
  const [submissions, out] = [join(folder, "submissions"), join(folder, "graded")];
  course.handIn(count, (id) => relative(course.folder, join(submissions, `${id}.ipynb`)));
  const options = ["--assignment", "work.yaml", "--out", out];
  const cost = await course.measure(...TRISTIMULUS, "grade", submissions, ...options);
  const { students } = JSON.parse(readFileSync(join(out, "results.json"), "utf8")) as Results;
  rmSync(folder, { recursive: true });
  if (students.length !== count) throw new Error(`${students.length} of ${count} students were graded.`);
  const marks = students.map(({ id, parts }) => {
    const scores = Object.entries(parts).map(([part, { score }]) => [part, score]);
    return [id, Object.fromEntries(scores)];
  });
  return { ...cost, marks: Object.fromEntries(marks) };
}

/** `scoreOf` gives the peer's score for a student's part. */
export function requireSameMarks(ours: Marks, scoreOf: (student: string, part: string) => unknown): void {
  for (const [student, parts] of Object.entries(ours)) {
    for (const [part, score] of Object.entries(parts)) {
      const theirs = scoreOf(student, part);
      if (theirs !== score)
        throw new Error(`${student} got ${score} for ${part} from us, and ${String(theirs)} from the peer.`);
    }
  }
}
