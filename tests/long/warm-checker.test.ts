import { expect, test } from "vitest";
import { course } from "../../entry/course";
import { codeCellsOf } from "../../lib/course/lesson";
import { createCompiler, NO_DECLARATIONS } from "../../lib/kernel/compile/compiler";
import { answersOf } from "../../scripts/bench/grading/answers";
import { root } from "../support/root";

const compiler = createCompiler(root);
const [setUp] = codeCellsOf(course.lessons().find(({ number }) => number === "09"));
const students = [1, 2, 3, 4, 5, 6, 7, 8].map((student) => Object.values(answersOf(student)));

/** Each cell's JavaScript, or the numbers of its errors. */
function outcomes(cells, ending) {
  let declarations = NO_DECLARATIONS;
  return cells.map((source) => {
    const { cell, problems } = compiler.compile(`${source}\n// ${ending}`, declarations);
    declarations = cell?.declarations ?? declarations;
    return cell?.js.replaceAll(ending, "") ?? problems.map(({ code }) => code);
  });
}

test.each([
  ...course.lessons().map((lesson) => [`lesson ${lesson.number}`, codeCellsOf(lesson)]),
  ...students.map((answers, i) => [`synthetic student ${i + 1}`, [setUp, ...answers]]),
])("the warm checker and a new one for each cell agree on %s", (_, cells) => {
  // The mere mention of a reference keeps a cell from the warm checker.
  expect(outcomes(cells, "an ordinary cell")).toEqual(outcomes(cells, "<reference"));
});

test("no two students of the benchmark have the same code in any cell", () => {
  const cells = Array.from({ length: 2000 }, (_, i) => Object.values(answersOf(i + 1))).flat();
  expect(cells.filter((code) => /\/[/*]/.test(code))).toEqual([]);
  expect(new Set(cells).size).toBe(20_000);
});
