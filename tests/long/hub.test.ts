import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, describe, expect, onTestFailed, test } from "vitest";
import { cell } from "../../lib/notebook/cells";
import { writeNotebook } from "../../lib/notebook/ipynb";
import { launchBrowser, skipBrowserTests } from "../support/browser";
import { expectText } from "../support/expect-text";
import { Lab } from "../support/lab";
import { root } from "../support/root";
import { prepareHub, STUDENT } from "./hub-support";

const CELLS = [
  'import { check, chromaticityDiagram, rgbCube } from "tristimulus";\ncheck("2.17a", "1 / ay - T1");',
  "chromaticityDiagram()",
  "rgbCube()",
].map((source) => cell("code", source));

describe.skipIf(skipBrowserTests())("under JupyterHub", () => {
  let folder, hub, browser;
  afterAll(async () => {
    await browser?.close();
    await hub?.stop();
    if (folder) rmSync(folder, { recursive: true, force: true });
  });

  test("a student logs in, checks an answer, and gets live figures from under their own prefix", async () => {
    folder = mkdtempSync(join(tmpdir(), "tristimulus-hub-"));
    const install = [join(root, "bin/tristimulus.js"), "kernel", "install", "--prefix", folder];
    execFileSync(process.execPath, install);
    mkdirSync(join(folder, STUDENT));
    writeFileSync(join(folder, STUDENT, "figures.ipynb"), writeNotebook(CELLS, {}));
    hub = await prepareHub(folder);
    onTestFailed(() => console.error(hub.log()));
    await Promise.all([
      hub.start(),
      launchBrowser({ width: 1100, height: 1700 }).then((open) => (browser = open)),
    ]);

    const { page } = browser;
    page.setDefaultTimeout(300_000);
    const scripts = [];
    page.on("response", (response) => {
      if (/kernelspecs\/tristimulus\/.*\.js/.test(response.url()))
        scripts.push([response.url(), response.status()]);
    });
    await page.goto(hub.url);
    await page.fill("[name=username]", STUDENT);
    await page.fill("[name=password]", hub.password);
    await page.keyboard.press("Enter");
    await page.waitForURL(`${hub.url}user/${STUDENT}/lab**`);
    const lab = new Lab(browser, hub.url, folder, hub.stop);
    await lab.restored();
    await lab.open("figures.ipynb");
    await lab.runAll();

    await expectText((await lab.cell(0)).locator(".jp-OutputArea"), /Correct/);
    const drawn = lab.notebook.locator("[data-drawn]");
    await drawn.locator(".cartesianlayer .xy").first().waitFor({ state: "attached" });
    await drawn.locator(".gl-container canvas").first().waitFor();
    const served = (name) => [`${hub.url}user/${STUDENT}/kernelspecs/tristimulus/${name}.js`, 200];
    expect(scripts).toEqual(["page", "plotly", "plotly-3d"].map(served));
    expect(lab.outsideRequests).toEqual([]);
  }, 900_000);
});
