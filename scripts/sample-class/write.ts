// Makes a synthetic class's files, as an instructor would have them: an assignment, and Moodle's two downloads.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { strToU8, zipSync } from "fflate";
import { mix, type XyY } from "../../lib/colour";
import { type Files, NOTEBOOK, rightCells, type SampleStudent, STUDENTS } from "./students";

const ASSIGNMENT = `format: 1
title: Sample homework (synthetic class)
exercises:
  - 2.16
  - part: 2.17
  - 2.17d
  - L8
  - L9
  - 2.12a
roster: worksheet.csv
personal: yes
due: 2026-03-15 23:59
timeZone: UTC
late:
  perDay: 10%
`;

/** Fixed, so that the sample's numbers and marks are the same everywhere. A real one is random. */
const SECRET = { format: 1, secret: "0".repeat(64) };

const CLASS = STUDENTS.map((student, index) => {
  const digits = String(index + 1).padStart(2, "0");
  return {
    name: `Sample Student ${digits}`,
    ...student,
    number: index + 1,
    id: `s${digits}`,
    account: 101 + index,
  };
});

function worksheet(): string {
  const rows = CLASS.map(({ account, name, id, late, handIn }) => {
    const absent = handIn && Object.keys(handIn("", "")).length === 0;
    const time = late ? "Monday, 16 March 2026, 9:05 AM" : "Sunday, 15 March 2026, 8:30 PM";
    const status = absent ? "No submission" : "Submitted for grading";
    return `Participant ${account},${name},${id},${id}@example.org,${status},,100.00,Yes,"${absent ? "-" : time}",-,`;
  });
  const header =
    "Identifier,Full name,ID number,Email address,Status,Grade,Maximum Grade,Grade can be changed,Last modified (submission),Last modified (grade),Feedback comments";
  return `\uFEFF${[header, ...rows].join("\n")}\n`;
}

interface ReleasedCell {
  cell_type: string;
  source: string[];
  metadata: { tristimulus?: { part?: string } };
}

function answer(released: string, cells: Record<string, string>, { asMarkdown }: SampleStudent): string {
  const notebook = JSON.parse(released) as { cells: ReleasedCell[] };
  const answered = notebook.cells.flatMap((cell) => {
    const part = cell.metadata.tristimulus?.part ?? "";
    const source = cells[part] ?? "stub";
    if (source === "deleted") return [];
    if (part === asMarkdown) return [{ cell_type: "markdown", source: [source], metadata: {} }];
    return [source === "stub" ? cell : { ...cell, source: [source] }];
  });
  return JSON.stringify({ ...notebook, cells: answered }, null, 1);
}

/** The answer to 2.16 that is right for the lamps in this notebook's statement. */
function copiedMixture(released: string): string {
  const [row] = /(\| \([\d., ]+\) ){3}/.exec(released) ?? [""];
  const lights = JSON.parse(
    `[${row.slice(1).replaceAll("|", ",").replaceAll("(", "[").replaceAll(")", "]")}]`,
  ) as XyY[];
  return `check("2.16", [${mix(lights)
    .map((value) => value.toFixed(3))
    .join(", ")}]);`;
}

/** @param tristimulus Runs the command, in `folder`. */
export function writeSampleClass(folder: string, tristimulus: (...args: string[]) => void): void {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, "homework.yaml"), ASSIGNMENT);
  writeFileSync(join(folder, "homework.secret.json"), JSON.stringify(SECRET));
  writeFileSync(join(folder, "worksheet.csv"), worksheet());
  tristimulus("release", "homework.yaml", "--out", "handout");
  tristimulus("release", "homework.yaml", "--out", "handout-pt-BR", "--lang", "pt-BR");

  const releasedTo = (number: number) => {
    const { id, portuguese } = CLASS[number - 1];
    return readFileSync(join(folder, portuguese ? "handout-pt-BR" : "handout", `${id}.ipynb`), "utf8");
  };
  const download: Files = {};
  for (const student of CLASS) {
    const { number, name, account, cells, copiesFrom, handIn } = student;
    const copied = copiesFrom === undefined ? undefined : { "2.16": copiedMixture(releasedTo(copiesFrom)) };
    const answered = answer(releasedTo(number), { ...rightCells(number), ...cells, ...copied }, student);
    const files = handIn?.(answered, releasedTo(number)) ?? { [NOTEBOOK]: strToU8(answered) };
    // A Mac writes accents in file names as separate characters.
    const own = `${name.normalize("NFD")}_${account}_assignsubmission_file`;
    for (const [file, bytes] of Object.entries(files)) download[`${own}/${file}`] = bytes;
  }
  writeFileSync(join(folder, "submissions.zip"), zipSync(download));
}
