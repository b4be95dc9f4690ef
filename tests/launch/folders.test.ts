import { chmodSync, readdirSync, readFileSync, statSync, symlinkSync, utimesSync } from "node:fs";
import { homedir, hostname } from "node:os";
import { join } from "node:path";
import { expect, test } from "vitest";
import { takeLock, withLock } from "../../lib/files/lock.mjs";
import { placesFor } from "../../lib/launch/places";
import { copyMissing } from "../../lib/launch/work-folder";
import { root } from "../support/root";
import { scratch, write } from "./helpers";

test("only missing notebooks are copied, and nothing of the student's is touched", () => {
  const [course, work] = [scratch(), scratch()];
  for (const name of ["a.ipynb", "b.ipynb", "c.ipynb", "d.ipynb", "a.md", ".hidden"])
    write(join(course, name), "new");
  write(join(work, "a.ipynb"), "my answers");
  write(join(work, "b.ipynb"), "");
  symlinkSync(join(work, "on a drive that is unplugged"), join(work, "c.ipynb"));

  expect(copyMissing(course, work)).toEqual(["d.ipynb"]);
  expect(readdirSync(work).sort()).toEqual(["a.ipynb", "b.ipynb", "c.ipynb", "d.ipynb"]);
  expect(["a", "b", "d"].map((name) => readFileSync(join(work, `${name}.ipynb`), "utf8"))).toEqual([
    "my answers",
    "",
    "new",
  ]);
});

test("copies from a read-only installation can be saved", () => {
  const [course, work] = [scratch(), scratch()];
  chmodSync(write(join(course, "a.ipynb"), "{}"), 0o444);
  copyMissing(course, work);
  expect(statSync(join(work, "a.ipynb")).mode & 0o200).toBe(0o200);
});

test("a checkout keeps everything inside itself, and an installed package nothing", () => {
  expect(placesFor(root, undefined, {})).toMatchObject({
    home: join(root, ".tristimulus"),
    work: join(root, "work"),
  });
  const installed = placesFor(scratch(), undefined, {});
  expect(installed.work).toBe(join(homedir(), "tristimulus-work"));
  expect(installed.home.startsWith(homedir())).toBe(true);
});

test("a lock from before a reboot is taken over, though its process id is in use again", async () => {
  const lock = write(join(scratch(), "lock"), String(process.ppid));
  utimesSync(lock, 0, 0);
  expect(await withLock(lock, "", async () => readFileSync(lock, "utf8"))).toBe(
    `${process.pid} ${hostname()}`,
  );
});

test("an empty lock is respected while it is being made, and taken over seconds later", () => {
  const lock = write(join(scratch(), "lock"), "");
  const age = (seconds) => utimesSync(lock, Date.now() / 1000 - seconds, Date.now() / 1000 - seconds);
  age(-100);
  expect(takeLock(lock)).toBe(false);
  age(5);
  expect(takeLock(lock)).toBe(true);
});

test("a dead process's lock is left to whoever is taking it over, unless they died too", () => {
  const dir = scratch();
  const lock = write(join(dir, "lock"), `${2 ** 30} ${hostname()}`);
  const turn = write(`${lock}.takeover`, `${process.ppid} ${hostname()}`);
  utimesSync(turn, Date.now() / 1000 + 100, Date.now() / 1000 + 100);
  expect(takeLock(lock)).toBe(false);
  write(turn, `${2 ** 30} ${hostname()}`);
  expect(takeLock(lock)).toBe(true);
  expect(readdirSync(dir)).toEqual(["lock"]);
});

test("a lock that belongs to another computer is neither taken nor removed", async () => {
  const lock = join(scratch(), "lock");
  await withLock(lock, "", async () => write(lock, `${2 ** 30} another-${hostname()}`));
  expect(takeLock(lock)).toBe(false);
});
