// The tarball, unpacked outside the checkout beside links to its "dependencies" alone. tests/long really installs it,
// and tests/kernel/install.test.ts runs the kernel in such a layout.
import { existsSync, mkdirSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { beforeAll, expect, test } from "vitest";
import { root } from "../support/root";
import { browserBundle, LUMINANCE, runInNode, typeErrors, WRONG_CALLS } from "./library";
import { gradeTwo, link, must, pack, readJson, scratchSpace, usersEnv } from "./package";

const scratch = scratchSpace();
const project = scratch();
const installed = join(project, "node_modules", "tristimulus");
const tristimulus = (...args) =>
  must([process.execPath, join(installed, "bin/tristimulus.js"), ...args], { cwd: project, env: usersEnv() });

beforeAll(async () => {
  mkdirSync(installed, { recursive: true });
  await must(["tar", "-xzf", await pack(project), "--strip-components=1"], { cwd: installed });
  for (const name of Object.keys(readJson(installed, "package.json").dependencies))
    link(join(root, "node_modules", name), join(project, "node_modules", name));
}, 300_000);

test("it holds everything that was built, with the licences of what is bundled, and no tests", () => {
  const { outputs } = readJson(installed, "dist/stamp.json");
  const missing = outputs.filter((path) => !existsSync(join(installed, path)));
  expect(missing).toEqual([join("dist", "types.tsbuildinfo")]);
  expect(readFileSync(join(installed, "dist/NOTICES.txt"), "utf8")).toMatch(/CIE[^]*^commander \(MIT\)/m);
  // With scripts/, it would take itself for a clone, and keep students' work in its own folder.
  expect(readdirSync(installed).filter((name) => /^(tests|scripts|work|\.)/.test(name))).toEqual([]);
});

test("it grades", async () => {
  expect(await gradeTwo(tristimulus, project)).toEqual({ right: 3, wrong: 0 });
});

test("ES modules and CommonJS get one and the same library", async () => {
  expect(await runInNode(project)).toEqual({ esm: LUMINANCE, commonjs: LUMINANCE, shared: true });
});

test("its types stand on their own, and refuse a wrong call", () => {
  expect(typeErrors(project, "node16")).toEqual(WRONG_CALLS);
});

test("a bundle for the browser runs without Node's globals", async () => {
  const page = { TextEncoder, TextDecoder, structuredClone, result: undefined };
  runInNewContext(await browserBundle(project), page);
  expect(page.result).toEqual({ luminance: LUMINANCE, figure: expect.stringContaining("horseshoe") });
});
