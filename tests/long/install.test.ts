// Real installs with npm, outside the checkout, from the tarball and from a git URL. It needs the registry.
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { browserBundle, LUMINANCE, runInNode, typeErrors, WRONG_CALLS } from "../install/library";
import { cleanCopy, gradeTwo, link, must, pack, readJson, scratchSpace, usersEnv } from "../install/package";
import { ask, serve, verdictFrom } from "../install/server";
import { launchBrowser, skipBrowserTests } from "../support/browser";

const scratch = scratchSpace();

vi.setConfig({ testTimeout: 900_000, hookTimeout: 1_800_000 });

function once<Value>(make: () => Value) {
  let value: Value;
  return () => (value ??= make());
}

const tarball = once(() => pack(scratch()));

const gitUrl = once(async () => {
  const cwd = await cleanCopy(scratch());
  const settings = ["user.name=Test", "user.email=test@example.invalid", "commit.gpgsign=false"];
  for (const args of [["init"], ["add", "."], ["commit", "-m", "Course"]])
    await must(["git", ...settings.flatMap((setting) => ["-c", setting]), ...args], { cwd });
  return `git+${pathToFileURL(cwd)}`;
});

async function packedFromGit() {
  const cwd = scratch();
  await must(["npm", "pack", "--prefer-offline", await gitUrl()], { cwd, env: usersEnv() });
  return join(cwd, readdirSync(cwd)[0]);
}

const WAYS = [
  { way: "the tarball, in a project", source: tarball, flags: [], readOnly: false },
  {
    way: "the tarball, globally, with no scripts, read-only",
    source: tarball,
    flags: ["--global", "--ignore-scripts"],
    readOnly: true,
  },
  { way: "a git URL, in a project, read-only", source: gitUrl, flags: [], readOnly: true },
  { way: "a git URL, packed first, globally", source: packedFromGit, flags: ["--global"], readOnly: false },
];

/** Root may write anywhere, until it gives that up. */
const AS_USER =
  process.getuid?.() === 0 ? ["setpriv", "--bounding-set=-dac_override", "--inh-caps=-dac_override"] : [];

describe.each(WAYS.map((each) => [each.way, each] as const))(
  "installed from %s",
  (_, { source, flags, readOnly }) => {
    const isGlobal = flags.includes("--global");
    const [project, home] = [scratch(), scratch()];
    const prefix = isGlobal ? scratch() : project;
    const modules = join(prefix, isGlobal ? "lib/node_modules" : "node_modules");
    const installed = join(modules, "tristimulus");
    const command = [
      ...AS_USER,
      isGlobal ? join(prefix, "bin/tristimulus") : join(modules, ".bin/tristimulus"),
    ];
    const env = usersEnv({ HOME: home, XDG_DATA_HOME: undefined, TRISTIMULUS_HOME: undefined });
    const tristimulus = (...args) => must([...command, ...args], { cwd: project, env });
    const work = join(home, "tristimulus-work");

    beforeAll(async () => {
      writeFileSync(join(project, "package.json"), '{ "private": true }');
      const install = ["npm", "install", "--prefer-offline", "--prefix", prefix, ...flags, await source()];
      await must(install, { cwd: project, env: usersEnv() });
      if (isGlobal) link(installed, join(project, "node_modules", "tristimulus"));
      if (readOnly) await must(["chmod", "-R", "a-w", modules]);
    });
    afterAll(async () => {
      if (existsSync(modules)) await must(["chmod", "-R", "u+w", modules]);
    });

    test("it holds everything that was built, with the licences of what is bundled, and no tests", () => {
      const { outputs } = readJson(installed, "dist/stamp.json");
      const missing = outputs.filter((path) => !existsSync(join(installed, path)));
      expect(missing).toEqual([join("dist", "types.tsbuildinfo")]);
      expect(readFileSync(join(installed, "dist/NOTICES.txt"), "utf8")).toMatch(/CIE[^]*^commander \(MIT\)/m);
      // With scripts/, it would take itself for a clone, and keep students' work in its own folder.
      expect(readdirSync(installed).filter((name) => /^(tests|scripts|work|\.)/.test(name))).toEqual([]);
    });

    test("no development package came with it", () => {
      const found = (name) =>
        [modules, join(installed, "node_modules")].some((at) => existsSync(join(at, name)));
      expect(["tslab", "typescript", "vitest", "zod"].filter(found)).toEqual(["tslab"]);
    });

    test.runIf(readOnly)("its folder really is read-only", async () => {
      await expect(must([...AS_USER, "touch", join(installed, "trial")], { env })).rejects.toThrow();
    });

    test("start serves the notebooks and the figures' script, and its kernel checks an answer", async () => {
      const { url, stop } = await serve([...command, "start", "--no-browser", "--port", "0"], {
        cwd: project,
        env,
      });
      onTestFinished(stop);
      for (const path of ["/api/contents/06-mixing.ipynb", "/kernelspecs/tristimulus/plotly.js"])
        expect((await (await ask(url, path)).text()).length, path).toBeGreaterThan(10_000);
      expect(await verdictFrom(url)).toBe("correct");
      expect(readdirSync(work)).toContain("00-start-here.ipynb");
    });

    test("update restores a missing notebook", async () => {
      const notebook = join(work, "06-mixing.ipynb");
      mkdirSync(work, { recursive: true });
      rmSync(notebook, { force: true });
      await tristimulus("update");
      expect(readJson(notebook)).toEqual(readJson(installed, "notebooks/en/06-mixing.ipynb"));
    });

    test("kernel install registers the installed kernel, and can be repeated", async () => {
      for (let time = 0; time < 2; time++) await tristimulus("kernel", "install", "--prefix", home);
      const spec = join(home, "share/jupyter/kernels/tristimulus");
      expect(readJson(spec, "kernel.json").argv).toContain(join(installed, "dist/kernel.js"));
      expect(readdirSync(spec)).toEqual(expect.arrayContaining(["page.js", "plotly.js"]));
    });

    test("grade marks a right and a wrong answer", async () => {
      expect(await gradeTwo(tristimulus, project)).toEqual({ right: 3, wrong: 0 });
    });

    test("release compiles an instructor's own exercise, which takes esbuild's binary", async () => {
      cpSync(join(installed, "examples"), join(project, "examples"), { recursive: true });
      await must(["chmod", "-R", "u+w", join(project, "examples")]);
      await tristimulus("release", "examples/own.yaml", "--out", "handout");
      const notebook = readdirSync(join(project, "handout")).find((name) => name.endsWith(".ipynb"));
      expect(readFileSync(join(project, "handout", notebook), "utf8")).toContain("my-contrast");
    });

    test("book writes the site", async () => {
      await tristimulus("book", "--out", "site", "--lang", "en");
      expect(readFileSync(join(project, "site/en/06-mixing.html"), "utf8")).toContain(
        "Three lamps on one wall",
      );
    });

    test("worksheet writes a sheet", async () => {
      await tristimulus("worksheet", "06", "--out", "sheets", "--no-pdf");
      const sheet = readdirSync(join(project, "sheets")).find((name) => name.endsWith(".html"));
      expect(readFileSync(join(project, "sheets", sheet), "utf8")).toContain("Three lamps on one wall");
    });

    test("the library runs in ES modules and CommonJS", async () => {
      expect(await runInNode(project)).toEqual({ esm: LUMINANCE, commonjs: LUMINANCE, shared: true });
    });

    test.each(["node16", "nodenext", "bundler"] as const)(
      "its types refuse only a wrong call under %s",
      (name) => {
        expect(typeErrors(project, name)).toEqual(WRONG_CALLS);
      },
    );

    test("its types for the browser also refuse what needs a notebook", () => {
      const absent = ["typed.cts:6 TS2305", "typed.mts:6 TS2305"];
      expect(typeErrors(project, "browser").sort()).toEqual([...WRONG_CALLS, ...absent].sort());
    });

    test.skipIf(skipBrowserTests())("a bundle of the library runs in a browser", async () => {
      const { page, pageErrors, close } = await launchBrowser();
      onTestFinished(close);
      await page.addScriptTag({ content: await browserBundle(project) });
      expect(pageErrors).toEqual([]);
      expect(await page.evaluate("result")).toEqual({
        luminance: LUMINANCE,
        figure: expect.stringContaining("horseshoe"),
      });
    });
  },
);

test("a global install from a git URL fails, and says to pack first", async () => {
  const prefix = scratch();
  const install = ["npm", "install", "--global", "--prefer-offline", "--prefix", prefix, await gitUrl()];
  await expect(must(install, { cwd: prefix, env: usersEnv() })).rejects.toThrow("npm pack URL");
});
