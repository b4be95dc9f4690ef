import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { beforeAll, expect, test, vi } from "vitest";
import { folder } from "../grading/batch-support";
import { ENGLISH, expectFinished, expectNothingLost, gradeCommand, node, scenariosIn } from "./fault-support";

vi.setConfig({ testTimeout: 600_000, hookTimeout: 600_000 });

const KILLS = Number(process.env.TRISTIMULUS_KILLS ?? 50);
const out = join(folder(), "graded");
const stepsFile = join(folder(), "steps.json");
const hooked = (download, env) =>
  node(["--require", join(__dirname, "fault-hook.cjs"), ...gradeCommand(download, out)], {
    env: { ...ENGLISH, ...env },
  });

let scenarios;
/** By scenario: how long an undisturbed run took, and its steps that changed the disk. */
const undisturbed = {};

beforeAll(async () => {
  scenarios = await scenariosIn(out, (download, name) => {
    const start = Date.now();
    const result = hooked(download, { FAULT_STEPS_FILE: stepsFile });
    undisturbed[name] = { ms: Date.now() - start, steps: JSON.parse(readFileSync(stepsFile, "utf8")) };
    return result;
  });
});

function killAtStep(name, share) {
  const { steps } = undisturbed[name];
  const at = Math.floor(share * steps.length);
  console.log(`Killed before step ${at + 1} of ${steps.length}: ${steps[at].replace(out, "")}`);
  return hooked(scenarios[name].download, { FAULT_KILL_AT: String(at) });
}

/** A run that beats the clock is done again, with less time. */
function killByClock(name, share) {
  const scenario = scenarios[name];
  const timeout = Math.ceil(share * undisturbed[name].ms);
  const result = node(gradeCommand(scenario.download, out), { timeout, killSignal: "SIGKILL" });
  if (result.status !== 0) return result;
  scenario.reset();
  return killByClock(name, 0.7 * share);
}

// The writes take a small share of the time, so the clock alone would hardly ever land among them.
// Each group's moments are one from each equal stretch of the run, so that no phase is missed.
const GROUPS = [
  ["resumed regrade", "step", 0.44],
  ["resumed first run", "step", 0.28],
  ["regrade", "step", 0.08],
  ["first run", "step", 0.08],
  ["regrade", "clock", 0.06],
  ["first run", "clock", 0.06],
] as const;
const kills = GROUPS.flatMap(([name, by, part], group) => {
  const count = Math.round(part * KILLS);
  const draws = fc.sample(fc.integer({ min: 1, max: 999 }), {
    seed: 1931 + group,
    numRuns: count,
    unbiased: true,
  });
  return draws.map((draw, i) => [name, by, Number(((i + draw / 1000) / count).toFixed(5))] as const);
});

test.each(kills)(
  "a %s killed by the %s at %s of its course loses no mark, and the next finishes",
  (name, by, share) => {
    const scenario = scenarios[name];
    scenario.reset();
    expect((by === "step" ? killAtStep : killByClock)(name, share).signal).toBe("SIGKILL");
    expectNothingLost(out, scenario);
    expect(node(gradeCommand(scenario.download, out))).toMatchObject({ status: 0 });
    expectFinished(out, scenario);
  },
);
