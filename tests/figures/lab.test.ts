import { statSync } from "node:fs";
import { join } from "node:path";
import type { Locator } from "playwright-core";
import { PNG } from "pngjs";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { chromaticityDiagram, rgbCube } from "../../lib/figures";
import { figureBundle } from "../../lib/figures/bundle";
import { skipBrowserTests } from "../support/browser";
import { type Lab, startLab } from "../support/lab";
import { LONG } from "../support/long";
import { savedSize } from "./budget";

const cell = (source: string, outputs: object[] = []) => ({
  cell_type: "code",
  source,
  metadata: {},
  outputs,
  execution_count: null,
});
const notebook = (cells: object[]) =>
  JSON.stringify({
    cells,
    metadata: { kernelspec: { name: "tristimulus", display_name: "Tristimulus", language: "typescript" } },
    nbformat: 4,
    nbformat_minor: 4,
  });
const output = (figure) => ({ output_type: "display_data", data: figureBundle(figure), metadata: {} });

const IMPORT = 'import { chromaticityDiagram, hsvSlices, rgbCube, show } from "tristimulus";\n';
/** Chromium allows 16 WebGL contexts at once, so only the long run can exhaust them. */
const SOLIDS = LONG ? 20 : 3;
const FILES = {
  "plane.ipynb": notebook([cell(`${IMPORT}chromaticityDiagram()`)]),
  "live.ipynb": notebook([cell(`${IMPORT}show(hsvSlices([0, 0.5, 1]))`), cell("1")]),
  "solids.ipynb": notebook([cell(IMPORT), ...Array.from({ length: SOLIDS }, () => cell("rgbCube()"))]),
  "untrusted.ipynb": notebook([cell("", [output(chromaticityDiagram())]), cell("", [output(rgbCube())])]),
};

/** The share of an element's pixels on screen that are strongly coloured. */
async function colourfulShare(element: Locator): Promise<number> {
  const { data } = PNG.sync.read(await element.screenshot());
  let count = 0;
  for (let at = 0; at < data.length; at += 4) {
    const pixel = data.subarray(at, at + 3);
    if (Math.max(...pixel) - Math.min(...pixel) > 100) count++;
  }
  return count / (data.length / 4);
}

describe.skipIf(skipBrowserTests())("figures in JupyterLab", () => {
  let lab: Lab;
  const warnings: string[] = [];
  const drawn = (theme = "light") =>
    lab.notebook.locator(`tristimulus-figure[data-drawn=${theme}] .tristimulus-figure-plot`);
  const poll = (read, message?) => expect.poll(read, { timeout: 60_000, message });

  beforeAll(async () => {
    lab = await startLab({ files: FILES, viewport: { width: 1200, height: 900 } });
    lab.page.on("console", (message) => warnings.push(message.text()));
  });
  afterAll(() => lab?.stop());

  it("shows an untrusted notebook's figures as pictures with descriptions", async () => {
    await lab.open("untrusted.ipynb");
    for (const name of [/horseshoe/, /cube/]) {
      await poll(() => colourfulShare(lab.notebook.getByRole("img", { name }))).toBeGreaterThan(0.1);
    }
    expect(await lab.notebook.locator("tristimulus-figure").count()).toBe(0);
    expect(await lab.notebook.innerText()).not.toMatch(/"format"|function/);
  });

  it("draws a figure with Plotly, saves it at the size we reckon, and draws it after a reload", async () => {
    await lab.open("plane.ipynb");
    await lab.runAll();
    await poll(() => colourfulShare(drawn())).toBeGreaterThan(0.15);
    await lab.save();
    const saved = statSync(join(lab.dir, "plane.ipynb")).size;
    expect(Math.abs(saved - savedSize(chromaticityDiagram()))).toBeLessThan(1500);
    await lab.reload();
    await poll(() => colourfulShare(drawn())).toBeGreaterThan(0.15);
  });

  it("follows the theme and the width of the page", async () => {
    await lab.setTheme("dark");
    const title = drawn("dark").locator(".gtitle");
    expect(await title.evaluate((text) => getComputedStyle(text).fill)).toBe("rgb(236, 238, 242)");
    await lab.page.setViewportSize({ width: 760, height: 900 });
    const overflow = () =>
      drawn("dark").evaluate(
        (plot) => plot.querySelector("svg").clientWidth - plot.closest("tristimulus-figure").clientWidth,
      );
    await poll(async () => Math.abs(await overflow())).toBeLessThanOrEqual(1);
    await lab.page.setViewportSize({ width: 1200, height: 900 });
    await lab.setTheme("light");
  });

  it("runs a live figure by slider, arrow keys and mouse", async () => {
    await lab.open("live.ipynb");
    await lab.runAll();
    const { keyboard, mouse } = lab.page;
    const readout = () => lab.notebook.locator(".tristimulus-figure-readout[aria-live=polite]").innerText();
    await lab.notebook.getByRole("slider", { name: "Saturation" }).focus();
    await keyboard.press("End");
    await keyboard.press("ArrowLeft");
    await poll(readout).toBe("HSV (0°, 0.99, 1) = RGB (1, 0.01, 0.01)");
    await keyboard.press("ArrowRight");
    await poll(readout).toBe("HSV (0°, 1, 1) = RGB (1, 0, 0)");

    await lab.notebook.getByLabel("Saturation and value").focus();
    await keyboard.press("ArrowDown");
    await keyboard.press("ArrowDown");
    await poll(readout).toBe("HSV (0°, 1, 0.96) = RGB (0.96, 0, 0)");

    const ring = await lab.notebook.getByLabel("Hue and saturation").boundingBox();
    const [x, y] = [ring.x + ring.width / 2, ring.y + ring.height / 2];
    await mouse.move(x, y);
    await mouse.down();
    await mouse.move(x - 270, y, { steps: 4 });
    await mouse.up();
    await poll(readout).toBe("HSV (180°, 1, 0.96) = RGB (0, 0.96, 0.96)");
    expect(await lab.notebook.getByRole("slider", { name: "Hue" }).inputValue()).toBe("180");
    await poll(() => drawn().textContent()).toContain("H = 180°");
  });

  it(`draws each of ${SOLIDS} 3D figures when it is looked at, and the first again afterwards`, async () => {
    await lab.open("solids.ipynb");
    await lab.runAll();
    for (const index of [...Array(SOLIDS).keys(), 0]) {
      const solid = await lab.cell(index + 1);
      await solid.evaluate((element) => element.scrollIntoView({ block: "center" }));
      const canvas = solid.locator("tristimulus-figure[data-drawn] canvas").first();
      await poll(() => colourfulShare(canvas), `figure ${index}`).toBeGreaterThan(0.1);
    }
    const last = await lab.cell(SOLIDS);
    await poll(() => last.locator("canvas").count(), "a figure out of sight gives up its context").toBe(0);
    expect(warnings.filter((text) => /Too many active WebGL|still picture/.test(text))).toEqual([]);
  }, 400_000);

  it("lets the wheel scroll the notebook over a 3D figure", async () => {
    const canvas = (await lab.cell(1)).locator("canvas").first();
    await canvas.hover();
    const top = async () => (await (await lab.cell(1)).boundingBox()).y;
    const before = await top();
    await lab.page.mouse.wheel(0, 150);
    await poll(top).toBeLessThan(before - 100);
  });

  it("asked for nothing from outside, and raised no error in the page", () => {
    expect(lab.outsideRequests).toEqual([]);
    expect(lab.pageErrors).toEqual([]);
  });
});
