import { mkdirSync, mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { zipSync } from "fflate";

export const scratch = mkdtempSync(join(tmpdir(), "tristimulus-grade-"));

/** A new folder with these files in it, by path. */
export function folder(files = {}) {
  const dir = join(mkdtempSync(join(scratch, "case-")), "class");
  mkdirSync(dir);
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(dir, path)), { recursive: true });
    writeFileSync(join(dir, path), content);
  }
  return dir;
}

export const file = (name, content) => join(folder({ [name]: content }), name);

export const zip = (files, level = 1) =>
  Buffer.from(
    zipSync(Object.fromEntries(Object.entries(files).map(([k, v]) => [k, Buffer.from(v)])), { level }),
  );

export const notebookOf = (...sources) =>
  JSON.stringify({ cells: sources.map((source) => ({ cell_type: "code", source })), nbformat: 4 }, null, 1);

/** A notebook with a cell that checks each of these answers. */
export const notebook = (answers = {}) =>
  notebookOf(...Object.entries(answers).map(([id, answer]) => `check("${id}", ${JSON.stringify(answer)})`));

export const moodle = (name, id, fileName = "hw.ipynb") => `${name}_${id}_assignsubmission_file/${fileName}`;

export const MOODLE_HEADER =
  'Identifier,"Full name","Email address",Status,Grade,"Maximum Grade","Grade can be changed","Last modified (submission)","Last modified (grade)","Feedback comments"';

export const moodleRow = (id, name, email, { grade = "", time = "-", changeable = "Yes" } = {}) =>
  `"Participant ${id}","${name}",${email},"Submitted for grading",${grade},100.00,${changeable},"${time}",-,`;

export const worksheet = (...rows) => `\uFEFF${[MOODLE_HEADER, ...rows].join("\n")}\n`;

export const ENCODINGS = {
  "UTF-8": (text) => Buffer.from(text),
  "UTF-8 with a byte-order mark": (text) => Buffer.from(`\uFEFF${text}`),
  "UTF-16": (text) => Buffer.from(`\uFEFF${text}`, "utf16le"),
  "big-endian UTF-16": (text) => Buffer.from(`\uFEFF${text}`, "utf16le").swap16(),
  "Windows-1252": (text) => Buffer.from(text, "latin1"),
};
