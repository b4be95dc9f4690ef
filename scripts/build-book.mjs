// Bundles the book's scripts, styles and fonts into dist/book/, with the licences of what they hold.
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { build } from "esbuild";

/** @type {import("esbuild").BuildOptions} */
const common = { bundle: true, minify: true, metafile: true, outdir: "dist/book", logLevel: "warning" };

/** @param {string} name */
function licenceOf(name) {
  const folder = `node_modules/${name}`;
  const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
  const { license } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
  return `${name} (${license})\n\n${file ? readFileSync(`${folder}/${file}`, "utf8") : ""}`;
}

export async function buildBookAssets() {
  rmSync("dist/book", { recursive: true, force: true });
  const results = await Promise.all([
    build({ ...common, target: "es2022", entryPoints: { reader: "entry/book-reader.ts" } }),
    // A page opened from a disk cannot start a worker from a file, but it can from a function's text.
    build({
      ...common,
      target: "es2022",
      entryPoints: { engine: "entry/book-engine.ts" },
      alias: { "node:util": "node-inspect-extracted" },
      banner: { js: "window.tristimulusEngine = function () {" },
      footer: { js: "};" },
      // Readers who print a library function should see its own names.
      minify: false,
      minifyWhitespace: true,
    }),
    build({
      ...common,
      entryPoints: ["lib/book/style/book.css"],
      loader: { ".woff2": "file" },
      assetNames: "[name]",
    }),
  ]);
  const inputs = results.flatMap(({ metafile }) => Object.keys(metafile?.inputs ?? {}));
  const packages = inputs.flatMap((path) => /^node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(path)?.[1] ?? []);
  const own = ["LICENSE", "lib/colour/data/NOTICE.md"].map((path) => readFileSync(path, "utf8"));
  const others = [...new Set([...packages, "plotly.js-dist-min"])].sort().map(licenceOf);
  // The mark tells a browser that this is UTF-8, whatever the server says.
  writeFileSync("dist/book/NOTICES.txt", `\uFEFF${[...own, ...others].join(`\n${"-".repeat(80)}\n\n`)}`);
}
