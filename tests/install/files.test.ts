// The package's "files", copied outside the checkout beside links to its "dependencies" alone.
// tests/kernel/install.test.ts runs the kernel in such a layout, and tests/long really packs and installs.
import { cpSync } from "node:fs";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { beforeAll, expect, test } from "vitest";
import { root } from "../support/root";
import { browserBundle, LUMINANCE, runInNode, typeErrors, WRONG_CALLS } from "./library";
import { gradeTwo, link, must, readJson, scratchSpace, usersEnv } from "./package";

const scratch = scratchSpace();
const project = scratch();
const installed = join(project, "node_modules", "tristimulus");
const tristimulus = (...args) =>
  must([process.execPath, join(installed, "bin/tristimulus.js"), ...args], { cwd: project, env: usersEnv() });

beforeAll(() => {
  const { files, dependencies } = readJson(root, "package.json");
  for (const name of ["package.json", ...files].filter((entry) => !entry.startsWith("!")))
    cpSync(join(root, name), join(installed, name), { recursive: true });
  for (const name of Object.keys(dependencies))
    link(join(root, "node_modules", name), join(project, "node_modules", name));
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
