// Small programs that use the library, in a project where it is installed.
import { writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { build } from "esbuild";
import ts from "typescript";
import { must, usersEnv } from "./package";

/** Two lights of one chromaticity add their luminances. */
const USE = "const [, , luminance] = mix([[0.25, 0.25, 8], [0.25, 0.25, 4]]);";
export const LUMINANCE = 12;

const { ModuleKind, ModuleResolutionKind } = ts;
const BUNDLER = { module: ModuleKind.ESNext, moduleResolution: ModuleResolutionKind.Bundler };

export const RESOLUTIONS = {
  node16: { module: ModuleKind.Node16 },
  nodenext: { module: ModuleKind.NodeNext },
  bundler: BUNDLER,
  browser: { ...BUNDLER, customConditions: ["browser"] },
};

const TYPED = `import { chromaticityDiagram, type Figure, mix, type XyY } from "tristimulus";
import type { exercise } from "tristimulus/authoring";
export const light: XyY = mix([[0.25, 0.25, 8]]), figure: Figure = chromaticityDiagram();
export type Exercise = ReturnType<typeof exercise>;
mix("red");
export { check } from "tristimulus";`;

/**
 * What a strict tsc says of an ES module and a CommonJS one, and of every declaration file that they reach, with
 * neither Node's types nor the DOM's. Line 5 is a wrong call, and line 6 needs more than a browser has.
 */
export function typeErrors(project: string, resolution: keyof typeof RESOLUTIONS) {
  const files = ["typed.cts", "typed.mts"].map((name) => join(project, name));
  for (const file of files) writeFileSync(file, TYPED);
  const program = ts.createProgram(files, {
    ...RESOLUTIONS[resolution],
    strict: true,
    skipLibCheck: false,
    skipDefaultLibCheck: true,
    target: ts.ScriptTarget.ES2022,
    lib: ["lib.es2022.d.ts"],
    types: [],
    noEmit: true,
  });
  return ts.getPreEmitDiagnostics(program).map(({ file, start = 0, code, messageText }) => {
    if (!file || !files.includes(file.fileName))
      return `${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, " ")}`;
    return `${basename(file.fileName)}:${file.getLineAndCharacterOfPosition(start).line + 1} TS${code}`;
  });
}

export const WRONG_CALLS = ["typed.cts:5 TS2345", "typed.mts:5 TS2345"];

/** Runs an ES module that also loads a CommonJS one. `shared` tells whether both got the same library. */
export async function runInNode(project: string) {
  const common = `const { check, mix } = require("tristimulus");\n${USE}\nmodule.exports = { check, luminance };`;
  const module = `import { check, mix } from "tristimulus";\nimport common from "./use.cjs";\n${USE}
console.log(JSON.stringify({ esm: luminance, commonjs: common.luminance, shared: check === common.check }));`;
  writeFileSync(join(project, "use.cjs"), common);
  writeFileSync(join(project, "use.mjs"), module);
  return JSON.parse(await must([process.execPath, "use.mjs"], { cwd: project, env: usersEnv() }));
}

/** A script for a page, which leaves a luminance and a figure's description in the global `result`. */
export async function browserBundle(project: string) {
  const contents = `import { chromaticityDiagram, mix } from "tristimulus";\n${USE}
globalThis.result = { luminance, figure: chromaticityDiagram().description };`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: project },
    absWorkingDir: project,
    bundle: true,
    platform: "browser",
    write: false,
  });
  return outputFiles[0].text;
}
