// `npm test`: sets up Python and runs vitest with the arguments given. --set-up-only stops before vitest.
// --long runs tests/long, or the files of it that are named.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { NO_BROWSER, skipBrowserTests } from "../tests/support/browser";
import { root } from "../tests/support/root";
import { testPython } from "./test-python";

const long = process.argv.includes("--long");
const given = process.argv.slice(2).filter((arg) => arg !== "--long");
const args = long && given.every((arg) => arg.startsWith("-")) ? ["tests/long", ...given] : given;
const env = {
  ...process.env,
  TRISTIMULUS_PYTHON: await testPython(),
  ...(long && { TRISTIMULUS_LONG: "1" }),
};

if (!args.includes("--set-up-only")) {
  const skipped = skipBrowserTests();
  const vitest = join(root, "node_modules", "vitest", "vitest.mjs");
  const { status } = spawnSync(process.execPath, [vitest, "run", ...args], {
    cwd: root,
    env,
    stdio: "inherit",
  });
  if (skipped) console.error(`\nSKIPPED: the browser tests did not run. ${NO_BROWSER}`);
  process.exitCode = status ?? 1;
}
