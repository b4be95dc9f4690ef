// The kernel's and the grader's tests on each Node.js that is supported. It needs the registry the first time.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, delimiter, dirname, join } from "node:path";
import { beforeAll, describe, expect, test, vi } from "vitest";
import { must, scratchSpace, usersEnv } from "../install/package";
import { root } from "../support/root";

const scratch = scratchSpace();

vi.setConfig({ testTimeout: 3_600_000, hookTimeout: 900_000 });

/** Every process and thread loads this first, and so leaves its version and its script in the log beside it. */
const WITNESS = `require("fs").appendFileSync(__filename + ".log",
  JSON.stringify([parseInt(process.versions.node), process.argv.slice(1)]) + "\\n");`;

describe.each([20, 22, 24])("on Node %i", (major) => {
  const folder = join(root, ".tristimulus", `node-${major}`);
  const node = join(
    folder,
    "node_modules",
    "node",
    "bin",
    process.platform === "win32" ? "node.exe" : "node",
  );

  beforeAll(async () => {
    if (existsSync(node)) return;
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, "package.json"), '{ "private": true }');
    await must(["npm", "install", "--prefix", folder, `node@${major}`], { cwd: folder, env: usersEnv() });
  });

  /** Runs a script to its end. Gives its output, and the version and the command of each Node process meanwhile. */
  async function witnessed(...args: string[]) {
    const witness = join(scratch(), "witness.cjs");
    writeFileSync(witness, WITNESS);
    const env = usersEnv({
      PATH: dirname(node) + delimiter + process.env.PATH,
      NODE_OPTIONS: `--require ${JSON.stringify(witness)}`,
      NO_COLOR: "1",
    });
    const output = await must([node, ...args], { cwd: root, env });
    const lines = readFileSync(`${witness}.log`, "utf8").trim().split("\n");
    const seen = lines.map((line) => JSON.parse(line));
    expect(new Set(seen.map(([version]) => version))).toEqual(new Set([major]));
    return { output, commands: seen.map(([, [script = "", first]]) => `${basename(script)} ${first}`) };
  }

  async function vitest(...files: string[]) {
    const { output, commands } = await witnessed("node_modules/vitest/vitest.mjs", "run", ...files);
    console.log(`Node ${major}, ${files.join(" ")}:`, /Tests .*/.exec(output)?.[0]);
    return commands;
  }

  test("the kernel's tests pass", async () => {
    expect(await vitest("tests/kernel/")).toContainEqual(expect.stringMatching(/^kernel\.js /));
  });

  test("the grader's tests pass", async () => {
    expect(await vitest("tests/grading/sandbox", "tests/grading/batch")).toContain("tristimulus.js grade");
  });

  test.runIf(major === 24)("book writes the site", async () => {
    const out = scratch();
    await witnessed("bin/tristimulus.js", "book", "--out", out);
    expect(readFileSync(join(out, "en/06-mixing.html"), "utf8")).toContain("Three lamps on one wall");
  });
});
