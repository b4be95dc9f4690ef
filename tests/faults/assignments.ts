import { writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect } from "vitest";
import { parse, stringify } from "yaml";
import { deadlineOf } from "../../lib/grading/assignment/deadline";
import { readAssignmentFile } from "../../lib/grading/assignment/file";
import { folder } from "../grading/batch-support";
import { ASSIGNMENT, OF_YAML } from "./samples";
import { type Fuzz, misshapen, mutated, resultOrRefusal, textOf } from "./support";

const path = join(folder(), "a.yaml");

export function readAssignmentText(bytes) {
  writeFileSync(path, bytes);
  return readAssignmentFile(path);
}

const settings = fc.record({
  title: textOf([..."é:#*&'\"- 1"]).map((middle) => `A${middle}z`),
  id: fc.constantFrom("2.10", "2.1", "1e3", "L6"),
  hundredths: fc.nat(99_999),
  student: fc.constantFrom("007", "no", "null", "1.10", "constructor"),
});
const styles = fc.record({
  defaultStringType: fc.constantFrom("PLAIN", "QUOTE_SINGLE", "QUOTE_DOUBLE"),
  collectionStyle: fc.constantFrom("block", "flow"),
  indent: fc.integer({ min: 2, max: 6 }),
});

export const assignments: Fuzz[] = [
  [
    "an assignment file gives back its settings, in any style of YAML, encoding and decimal mark",
    50,
    fc.property(
      settings,
      styles,
      fc.constantFrom(".", ","),
      fc.constantFrom("\n", "\r\n"),
      fc.constantFrom("utf8", "utf16le"),
      ({ title, id, hundredths, student }, style, mark, newline, encoding) => {
        const points = hundredths / 100;
        const extensions = { [student]: "2030-03-20" };
        const exercises = [{ [id]: String(points).replace(".", mark) }];
        const text = stringify(
          { format: "1", title, exercises, extensions },
          { ...style, schema: "failsafe" },
        );
        const file = readAssignmentText(Buffer.from(`\uFEFF${text.replaceAll("\n", newline)}`, encoding));
        expect(file.settings).toMatchObject({ title, exercises: [{ id, points }], extensions });
      },
    ),
  ],
  [
    "a damaged assignment file gives usable settings or a clear error",
    150,
    fc.property(
      fc.oneof(
        mutated([ASSIGNMENT], OF_YAML),
        misshapen(parse(ASSIGNMENT)).map((each) => stringify(each)),
      ),
      (bytes) => {
        const deadline = resultOrRefusal(() => deadlineOf(readAssignmentText(bytes)), "a.yaml");
        const penalty = deadline?.lateness("s1", new Date("2031-01-01"))?.penalty ?? 0;
        expect(penalty >= 0 && penalty <= 1).toBe(true);
      },
    ),
  ],
];
