// A lesson in Jupyter Notebook 7 with its stock settings, after nothing but `kernel install`.
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Locator } from "playwright-core";
import { PNG } from "pngjs";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { ensureEnvironment } from "../../lib/launch/environment";
import { must, scratchSpace, usersEnv } from "../install/package";
import { ownJupyter, serve, SERVER_FLAGS } from "../install/server";
import { launchBrowser, type OpenBrowser, skipBrowserTests } from "../support/browser";
import { root } from "../support/root";

const scratch = scratchSpace();

vi.setConfig({ testTimeout: 600_000, hookTimeout: 900_000 });

const LESSON = "12-hsv.ipynb";
const poll = (read) => expect.poll(read, { timeout: 240_000, interval: 1000 });

async function colourfulShare(element: Locator) {
  const { data, width, height } = PNG.sync.read(await element.screenshot());
  let count = 0;
  for (let at = 0; at < data.length; at += 4) {
    const pixel = data.subarray(at, at + 3);
    if (Math.max(...pixel) - Math.min(...pixel) > 100) count++;
  }
  return count / (width * height);
}

describe.skipIf(skipBrowserTests())("Notebook 7", () => {
  const [home, work] = [scratch(), scratch()];
  let browser: OpenBrowser, server: Awaited<ReturnType<typeof serve>>;
  const cellsIn = (folder) => JSON.parse(readFileSync(join(folder, LESSON), "utf8")).cells;
  const ourErrors: string[] = [];
  const solved = join(root, "solutions", "en");

  /** The cell with some code. Notebook 7 may not have put it in the page yet. */
  function cellWith(code: string) {
    const index = cellsIn(solved).findIndex(
      ({ cell_type, source }) => cell_type === "code" && source.join("").includes(code),
    );
    expect(index, code).toBeGreaterThan(0);
    return browser.page.locator(`.jp-Cell[data-windowed-list-index="${index}"]`);
  }

  /** Scrolls until a part of the cell shows. Cells have only a guessed height until seen, so once is not enough. */
  async function lookAt(code: string, selector: string) {
    const cell = cellWith(code);
    const part = cell.locator(selector).first();
    await poll(async () => {
      await cell.evaluate((element) => element.scrollIntoView({ block: "center" }));
      return part.isVisible();
    }).toBe(true);
    return part;
  }

  const command = (id) => browser.page.evaluate(`jupyterapp.commands.execute("${id}").then(() => {})`);
  const connected = () =>
    browser.page.waitForFunction(() => {
      const kernel = globalThis.jupyterapp?.shell.currentWidget?.sessionContext?.session?.kernel;
      return kernel?.connectionStatus === "connected" && kernel.status === "idle";
    });
  const keepScreenshot = (name) =>
    browser.page.screenshot({ path: join(root, ".tristimulus", "notebook7-screenshots", `${name}.png`) });

  beforeAll(async () => {
    const python = await ensureEnvironment(join(root, ".tristimulus", "notebook7"), "notebook>=7,<8\n");
    const env = usersEnv(ownJupyter(home));
    await must([process.execPath, join(root, "bin/tristimulus.js"), "kernel", "install", "--user"], { env });
    cpSync(join(solved, LESSON), join(work, LESSON));
    const flags = [...SERVER_FLAGS, "--JupyterNotebookApp.expose_app_in_browser=True"];
    server = await serve([python, "-m", "notebook", ...flags], { cwd: work, env });
    browser = await launchBrowser({ width: 1100, height: 900 });
    browser.page.setDefaultTimeout(240_000);
    // Notebook 7.7 raises an error of its own as it loads.
    browser.page.on(
      "pageerror",
      ({ stack = "" }) => stack.includes("/kernelspecs/") && ourErrors.push(stack),
    );
    browser.page.on("dialog", (dialog) => void dialog.accept());
    await browser.page.goto(new URL(`/notebooks/${LESSON}${server.url.search}`, server.url).href);
    await connected();
    await command("notebook:run-all-cells");
    await command("docmanager:save");
  });
  afterAll(async () => {
    await browser?.close();
    await server?.stop();
  });

  test("runs every cell of a solved lesson, and loses no output", async () => {
    expect(await browser.page.evaluate("jupyterapp.name")).toBe("Jupyter Notebook");
    const cells = cellsIn(work).filter(({ cell_type }) => cell_type === "code");
    const outputs = cells.flatMap((cell) => cell.outputs);
    expect(outputs.filter(({ name, ename }) => ename || name === "stderr")).toEqual([]);
    const showing = cells.filter(({ source }) => /^(show|check)\(/m.test(source.join("")));
    expect(showing.length).toBeGreaterThan(20);
    expect(showing.filter((cell) => cell.outputs.length === 0)).toEqual([]);
  });

  describe.each(["run", "reloaded"])("once %s", (stage) => {
    beforeAll(async () => {
      if (stage === "run") return;
      await browser.page.reload();
      await connected();
    });

    test.each([
      ["2D", "show(tintsAndShades(", ".tristimulus-figure-plot"],
      ["3D", "show(hsvHexcone())", "canvas"],
    ])("draws a %s figure with Plotly", async (kind, code, part) => {
      const drawing = await lookAt(code, `tristimulus-figure[data-drawn] ${part}`);
      await poll(() => colourfulShare(drawing)).toBeGreaterThan(0.03);
      await keepScreenshot(`${stage}-${kind}`);
    });

    test("moves a live figure", async () => {
      const figure = await lookAt("show(hsvSlices(", "tristimulus-figure[data-drawn]");
      await figure.getByRole("slider", { name: "Saturation" }).press("End");
      const readout = figure.locator(".tristimulus-figure-readout[aria-live=polite]");
      await poll(() => readout.innerText()).toBe("HSV (30°, 1, 0.9) = RGB (0.9, 0.45, 0)");
      await keepScreenshot(`${stage}-live`);
    });

    test("shows a verdict", async () => {
      const panel = await lookAt('check("2.10",', ".tristimulus-panel");
      await poll(() => panel.innerText()).toMatch(/Correct/);
      await keepScreenshot(`${stage}-verdict`);
    });
  });

  test("asked nothing of the outside, and our scripts raised no error", () => {
    expect(browser.outsideRequests).toEqual([]);
    expect(ourErrors).toEqual([]);
  });
});
