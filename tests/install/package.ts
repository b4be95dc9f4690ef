// The package as its users get it, and what they do with it.
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll } from "vitest";
import { run } from "../../lib/launch/run.mjs";
import { root } from "../support/root";

/** Gives a test file its maker of empty folders. They are outside the checkout, with a space and an accent. */
export function scratchSpace() {
  const base = realpathSync(mkdtempSync(join(tmpdir(), "tristimulus-install-")));
  afterAll(() => rmSync(base, { recursive: true, force: true }));
  return () => mkdtempSync(join(base, "área de trabalho "));
}

/** Runs a program, and gives its output. A failure throws that output. */
export async function must([program, ...args]: string[], options = {}) {
  const { ok, output } = await run(program, args, options);
  if (!ok) throw new Error(`${[program, ...args].join(" ")} failed:\n${output}`);
  return output;
}

/** This environment, without what npm and the test runner added to it. */
export const usersEnv = (more = {}) => ({
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(npm_|VITEST|NODE_(PATH|ENV)$|INIT_CWD$)/.test(name)),
  ),
  TRISTIMULUS_LANG: "en",
  ...more,
});

/** Packs the checkout as it is built now, and gives the tarball's path. */
export async function pack(folder: string) {
  await must(["npm", "pack", "--ignore-scripts", "--pack-destination", folder], { cwd: root });
  return join(
    folder,
    readdirSync(folder).find((name) => name.endsWith(".tgz"))!,
  );
}

/** Copies what a clone would hold if everything were committed. */
export async function cleanCopy(folder: string) {
  const list = (...flags) => must(["git", "ls-files", "-z", ...flags], { cwd: root });
  const deleted = (await list("--deleted")).split("\0");
  for (const path of (await list("--cached", "--others", "--exclude-standard")).split("\0"))
    if (!deleted.includes(path)) cpSync(join(root, path), join(folder, path));
  return folder;
}

export function link(target: string, path: string) {
  mkdirSync(dirname(path), { recursive: true });
  symlinkSync(target, path, "junction");
}

export const readJson = (...path: string[]) => JSON.parse(readFileSync(join(...path), "utf8"));

/** Grades a right and a wrong answer to a part worth 3, and gives the two scores. */
export async function gradeTwo(tristimulus: (...args: string[]) => Promise<string>, folder: string) {
  const answers = { right: 'mix(given("2.16").lights)', wrong: "[0.3, 0.3, 1]" };
  mkdirSync(join(folder, "class"));
  for (const [id, answer] of Object.entries(answers)) {
    const source = `import { check, given, mix } from "tristimulus";\ncheck("2.16", ${answer});`;
    const notebook = { nbformat: 4, cells: [{ cell_type: "code", source }] };
    writeFileSync(join(folder, "class", `${id}.ipynb`), JSON.stringify(notebook));
  }
  await tristimulus("grade", join(folder, "class"), "--out", join(folder, "marks"), "--jobs", "1");
  const { students } = readJson(folder, "marks", "results.json");
  return Object.fromEntries(students.map(({ id, parts }) => [id, parts["2.16"].score]));
}
