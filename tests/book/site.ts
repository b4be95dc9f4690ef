// Builds a book, serves it under a sub-path, and looks at its pages as a reader's browser does.
import { existsSync, readFileSync, statSync } from "node:fs";
import { createServer } from "node:http";
import { createRequire } from "node:module";
import { extname, join } from "node:path";
import { root } from "../support/root";

const require = createRequire(join(root, "index.js"));

export const build = (options) => require("./dist/book.js").build(options);

const TYPES = { ".html": "text/html", ".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml" };
const SUB_PATH = "/a/course/";

export async function serve(folder) {
  const served = [];
  const missing = [];
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url, "http://localhost");
    const name = pathname.slice(SUB_PATH.length) || "index.html";
    const file = join(folder, name);
    const isThere = pathname.startsWith(SUB_PATH) && existsSync(file) && statSync(file).isFile();
    (isThere ? served : missing).push(isThere ? name : pathname);
    response.writeHead(isThere ? 200 : 404, {
      "content-type": TYPES[extname(file)] ?? "application/octet-stream",
      "cache-control": "max-age=600",
    });
    response.end(isThere ? readFileSync(file) : "");
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const close = () => {
    server.closeAllConnections();
    server.close();
  };
  return { url: `http://127.0.0.1:${server.address().port}${SUB_PATH}`, served, missing, close };
}

/** What axe finds against WCAG 2 A and AA, a line for each fault. */
export async function accessibilityFaults(page) {
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(require("axe-core").source);
  return page.evaluate(async () => {
    // The page answers a change of size in its next frame.
    for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
    const runOnly = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];
    const { violations } = await window.axe.run("html", {
      runOnly,
      resultTypes: ["violations"],
      preload: false,
    });
    return violations.flatMap(({ id, nodes }) =>
      nodes.map((node) => `${id}: ${node.html.slice(0, 120)} ${node.any[0]?.message ?? ""}`),
    );
  });
}

/** By how many pixels the page scrolls sideways. */
export const sidewaysScroll = (page) =>
  page.evaluate(() => document.documentElement.scrollWidth - document.documentElement.clientWidth);

export const PHONE = { width: 360, height: 740 };
