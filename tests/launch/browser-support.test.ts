import { join } from "node:path";
import { expect, test } from "vitest";
import { findBrowser } from "../../lib/launch/find-browser";
import { isOutside, skipBrowserTests } from "../support/browser";
import { scratch, write } from "./helpers";

test("a browser is found on the PATH, unless the setting names another", () => {
  const PATH = scratch();
  const chrome = write(join(PATH, "google-chrome"), "");
  const other = write(join(PATH, "other"), "");
  expect(findBrowser({ PATH })).toBe(chrome);
  expect(findBrowser({ PATH, TRISTIMULUS_BROWSER: "other" })).toBe(other);
  expect(() => findBrowser({ PATH, TRISTIMULUS_BROWSER: "absent" })).toThrow("no such program");
});

test("without a browser its tests are skipped, except in CI", () => {
  expect(skipBrowserTests({ TRISTIMULUS_BROWSER: "none" })).toBe(true);
  expect(skipBrowserTests({ TRISTIMULUS_BROWSER: "none", CI: "false" })).toBe(true);
  for (const CI of ["true", "1"])
    expect(() => skipBrowserTests({ TRISTIMULUS_BROWSER: "none", CI })).toThrow("may not skip");
});

test.each([
  ["https://example.invalid/plotly.js", true],
  ["wss://127.0.0.1.example.invalid/", true],
  ["http://127.0.0.1:8888/lab", false],
  ["data:image/png;base64,AA==", false],
])("%s is an outside address: %s", (url, outside) => {
  expect(isOutside(new URL(url))).toBe(outside);
});
