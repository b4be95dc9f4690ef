import { cpSync, mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { course } from "../../entry/course";
import { loadAssignment } from "../../lib/grading/assignment/load";
import { release } from "../../lib/grading/release/release";
import { readNotebookFile } from "../../lib/notebook/read";
import { root } from "../support/root";

export const SECRET = "0b".repeat(32);

const scratch = mkdtempSync(join(tmpdir(), "tristimulus lição "));

/** An instructor's folder outside the checkout: a copy of examples/, and `work.yaml` with these settings. */
export function instructorFolder(settings = "exercises: [2.16]") {
  const dir = mkdtempSync(join(scratch, "course-"));
  cpSync(join(root, "examples"), dir, { recursive: true, filter: (path) => !path.endsWith(".json") });
  const at = (name) => join(dir, name);
  const read = (name) => readFileSync(at(name), "utf8");
  const write = (name, content) => writeFileSync(at(name), content);
  write("work.yaml", `format: 1\ntitle: Work\n${settings}\n`);
  return {
    at,
    read,
    write,
    edit: (name, from, to) => write(name, read(name).replace(from, to)),
    fixSecret: (stem = "work") => write(`${stem}.secret.json`, JSON.stringify({ format: 1, secret: SECRET })),
    cells: (name) => readNotebookFile(at(`out/${name}`)),
    load: (name = "work.yaml") => loadAssignment(at(name), course),
    release: (name = "work.yaml", options = {}) =>
      release(at(name), { root, course, out: at("out"), ...options }),
  };
}
