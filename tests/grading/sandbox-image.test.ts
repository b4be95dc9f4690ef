import {
  copyFileSync,
  appendFileSync,
  mkdirSync,
  mkdtempSync,
  rmSync,
  symlinkSync,
  truncateSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { readOrigin, saveImage } from "../../lib/grading/sandbox/image";
import { bootMachine } from "../../lib/grading/sandbox/machine";
import { root } from "../support/root";

const ABSENT = { displays: [], unavailable: [] };
const copy = mkdtempSync(join(tmpdir(), "tristimulus-image-"));
const inDist = (name) => join(copy, "dist", name);

beforeAll(async () => {
  mkdirSync(join(copy, "dist"));
  symlinkSync(join(root, "node_modules"), join(copy, "node_modules"), "junction");
  copyFileSync(join(root, "dist", "sandbox.js"), inDist("sandbox.js"));
  await saveImage(copy, ABSENT);
});
afterAll(() => rmSync(copy, { recursive: true }));

test("a machine boots from an image that a program with another path made, without running the script", async () => {
  const path = process.argv[1];
  process.argv[1] = "elsewhere/".repeat(30);
  const machine = await bootMachine({ ...readOrigin(copy, ABSENT), guestScript: "throw 1" });
  process.argv[1] = path;
  const asked = [];
  machine.reset({ ask: (...args) => (asked.push(args), ""), shouldStop: () => false });
  const cell = `(scope, host) => host.require("tristimulus").check(typeof guest, host.require("mathjs").det([[1, 2], [3, 4]]))`;
  machine.startCell(cell, "cell");
  expect(asked).toEqual([["check", '"undefined"', "-2"]]);
});

test("an image is passed over if it is for another guest, or is damaged", () => {
  expect(readOrigin(copy, ABSENT).image).toBeDefined();
  expect(readOrigin(copy, { ...ABSENT, displays: ["show"] }).image).toBeUndefined();
  appendFileSync(inDist("sandbox.js"), ";");
  expect(readOrigin(copy, ABSENT).image).toBeUndefined();
  copyFileSync(join(root, "dist", "sandbox.js"), inDist("sandbox.js"));
  truncateSync(inDist("sandbox.image"), 1e5);
  expect(readOrigin(copy, ABSENT).image).toBeUndefined();
});
