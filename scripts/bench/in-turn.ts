import { join } from "node:path";
import { CHECK_MIME, type Verdict } from "../../lib/checks/judge";
import { runNotebook } from "../../tests/support/kernel";
import { courseIn } from "./grading/course";
import { gradeClass, type Marks, requireSameMarks } from "./grading/ours";
import { duration, type Row, speedUp } from "./row";

const pathOf = (id: string) => join("in-turn", `${id}.ipynb`);

interface Executed {
  cells: { outputs?: { data?: Record<string, Verdict | undefined> }[] }[];
}

function scoresIn({ cells }: Executed): Marks[string] {
  const verdicts = cells.flatMap(({ outputs = [] }) =>
    outputs.flatMap(({ data }) => data?.[CHECK_MIME] ?? []),
  );
  return Object.fromEntries(verdicts.map(({ id, score }) => [id, score]));
}

/** The peer does the least that it can: a kernel for each notebook, a bare client, and nothing written. */
export const againstRunningInTurn: Row = async ({ scaled, folder }) => {
  const [course, count] = [await courseIn(folder), scaled(100)];
  const ours = await gradeClass(course, count);
  const students = course.handIn(count, pathOf);
  const marks: Marks = {};
  const start = performance.now();
  for (const student of students) {
    const notebook = await runNotebook(join(course.folder, pathOf(student)));
    marks[student] = scoresIn(notebook as Executed);
  }
  const seconds = (performance.now() - start) / 1000;
  requireSameMarks(ours.marks, (student, part) => marks[student][part] ?? 0);

  return [
    {
      work: `Grade ${count} submissions of notebook 09`,
      ours: duration(ours.seconds),
      peer: `each in turn on our kernel: ${duration(seconds)}`,
      ...speedUp(ours.seconds, seconds, 10),
    },
  ];
};
