import { spawnSync } from "node:child_process";
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmdirSync,
  rmSync,
  statfsSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, afterEach, beforeAll, expect, onTestFinished, test, vi } from "vitest";
import { course } from "../../entry/course";
import { serveMarking } from "../../lib/grading/marking/server";
import { openFolder } from "../../lib/grading/marks/folder";
import { readMarks } from "../../lib/grading/marks/store";
import { judgement } from "../grading/marks-support";
import { root } from "../support/root";
import {
  CLI,
  contentsOf,
  ENGLISH,
  expectFinished,
  expectNothingLost,
  gradeCommand,
  node,
  scenariosIn,
} from "./fault-support";

vi.setConfig({ testTimeout: 600_000, hookTimeout: 600_000 });

const disk = mkdtempSync(join(tmpdir(), "tristimulus-disk-"));
const out = join(disk, "graded");
const filler = join(disk, "filler");
const isMounted =
  !process.env.TRISTIMULUS_NO_MOUNT &&
  spawnSync("mount", ["-t", "tmpfs", "-o", "size=16m", "tmpfs", disk]).status === 0;
const REFUSAL = new RegExp(
  `Could not write .*: ${isMounted ? "the disk is full" : "the file would be larger than is allowed"}\\. Nothing that was saved before is lost`,
);

const makeRoom = () => rmSync(filler, { force: true });
afterEach(makeRoom);
afterAll(() => {
  if (isMounted) spawnSync("umount", [disk]);
  else for (const name of readdirSync(disk)) rmSync(join(disk, name), { recursive: true });
  rmdirSync(disk);
});

function fillLeaving(kilobytes) {
  const { bavail, bsize } = statfsSync(disk);
  writeFileSync(filler, Buffer.alloc(bavail * bsize - 1024 * kilobytes));
}

/** Where no disk may be mounted, the system's limit on a file's size stops a write part-way, as a full disk does. */
function nodeWithRoomFor(kilobytes, args) {
  if (!isMounted) {
    const limited = `ulimit -f ${Math.floor(kilobytes / 8)}; exec "$@"`;
    return spawnSync("sh", ["-c", limited, "sh", process.execPath, ...args], {
      encoding: "utf8",
      env: ENGLISH,
    });
  }
  fillLeaving(kilobytes);
  const result = node(args);
  makeRoom();
  return result;
}

const leftovers = (dir) => Object.keys(contentsOf(dir)).filter((path) => /lock|\.tmp$/.test(path));

let scenarios;
beforeAll(async () => {
  scenarios = await scenariosIn(out, (download) => node(gradeCommand(download, out)));
});

// A tmpfs hands out 4 KB at a time. These run out at different files, from the lock to the report.
test.each([
  ["first run", 8],
  ...[0, 8, 16, 600].map((room) => ["resumed first run", room]),
  ...[0, 4, 8, 600].map((room) => ["resumed regrade", room]),
])("a %s with %i KB free says so and loses no mark, and the next finishes", (name, room) => {
  const scenario = scenarios[name];
  scenario.reset();
  const { status, stderr } = nodeWithRoomFor(room, gradeCommand(scenario.download, out));
  expect(stderr).toMatch(REFUSAL);
  console.log(REFUSAL.exec(stderr)[0].replace(out, ""));
  expect(status).toBe(1);
  expectNothingLost(out, scenario);
  expect(leftovers(out)).toEqual([]);
  expect(node(gradeCommand(scenario.download, out))).toMatchObject({ status: 0 });
  expectFinished(out, scenario);
});

test.runIf(isMounted).each([0, 4])(
  "a mark given with %i KB free is refused in words, and saved once there is room",
  async (room) => {
    scenarios.regrade.reset();
    const marking = await serveMarking(openFolder(out, root, course), "");
    onTestFinished(() => marking.close().catch(() => {}));
    const url = new URL(marking.url);
    const ask = async (path, body?) => {
      const headers = { authorization: `Bearer ${url.searchParams.get("token")}` };
      const response = await fetch(new URL(`/api/${path}`, url), {
        headers,
        ...(body && { method: "POST", body: JSON.stringify(body) }),
      });
      return { status: response.status, ...(await response.json()) };
    };
    const [{ student, basis, stamp }] = (await ask("view?part=2.17d")).question.answers;
    const given = judgement({ score: 0.25, comment: "x".repeat(5000) });
    const save = () => ask("mark", { student, part: "2.17d", basis, replaces: stamp, judgement: given });

    fillLeaving(room);
    expect(await save()).toEqual({ status: 500, error: expect.stringMatching(REFUSAL) });
    expect(contentsOf(out)["marks.json"]).toBe(scenarios.regrade.before["marks.json"]);
    makeRoom();
    expect(await save()).toMatchObject({ status: 200 });
    await marking.close();
    expect(readMarks(out).marks.map(({ score }) => score)).toEqual([1.5, 0.5, 1, 0.25]);
    expect(contentsOf(out)["gradebook-filled.csv"]).toContain(",65.00,100.00,");
    expect(leftovers(out)).toEqual([]);
  },
);

test("update, with no room for its backup or for the new notebooks, changes nothing and later finishes", () => {
  const older = readFileSync(join(root, "tests", "notebooks", "fixtures", "older-06-mixing.json"), "utf8");
  const notebook = JSON.parse(older);
  notebook.cells.push({ cell_type: "markdown", metadata: {}, source: "My own note." });
  const work = join(disk, "work");
  mkdirSync(work);
  writeFileSync(join(work, "06-mixing.ipynb"), JSON.stringify(notebook));
  const before = contentsOf(work);
  const command = [CLI, "update", "--dir", work, "--lang", "en"];

  for (const room of [0, 32, 120]) {
    expect(nodeWithRoomFor(room, command)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(REFUSAL),
    });
    expect(contentsOf(work)).toEqual(before);
  }
  expect(node(command)).toMatchObject({ status: 0 });
  expect(contentsOf(work)["06-mixing.ipynb"]).toContain("My own note.");
  expect(readdirSync(join(work, "backups"))).toHaveLength(1);
  expect(Object.values(contentsOf(join(work, "backups")))).toEqual(Object.values(before));
});
