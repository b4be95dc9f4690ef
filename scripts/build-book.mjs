// Bundles the book's scripts, styles and fonts into dist/book/, with the licences of what they hold.
import { rmSync, writeFileSync } from "node:fs";
import { build } from "esbuild";
import { noticesFor } from "./notices.mjs";

/** @type {import("esbuild").BuildOptions} */
const common = { bundle: true, minify: true, metafile: true, outdir: "dist/book", logLevel: "warning" };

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
  writeFileSync("dist/book/NOTICES.txt", noticesFor(results));
}
