// `npm run translations` lists the translations that are missing or outdated.
// `npm run translations -- PATH…` records that those under these paths now follow the English.
import { writeFileSync } from "node:fs";
import { relative, sep } from "node:path";
import { translations } from "./translation/stamps";

// npm runs scripts in the package's own folder.
const root = process.cwd();
const chosen = process.argv.slice(2).map((path) => relative(root, path).replaceAll(sep, "/"));
const isChosen = (path: string) => chosen.some((start) => path === start || path.startsWith(`${start}/`));

for (const { path, state, stamped } of translations(root)) {
  if (state === "current" || (chosen.length > 0 && !isChosen(path))) continue;
  if (stamped !== undefined && isChosen(path)) {
    writeFileSync(path, stamped);
  } else {
    console.log(`${state}: ${path}`);
    process.exitCode = 1;
  }
}
