import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { skipBrowserTests } from "../support/browser";
import { expectText } from "../support/expect-text";
import { startLab, type Lab } from "../support/lab";

const code = (source: string, id: number) => ({
  cell_type: "code",
  id: `c${id}`,
  metadata: {},
  execution_count: null,
  outputs: [],
  source,
});
const SCRIPTED = `<b id="drawn"></b><script>document.getElementById("drawn").textContent = "by" + " script"</script>`;
const sources = [
  "console.log('to replace')",
  "//\n".repeat(150),
  `require("tslab").display.html(${JSON.stringify(SCRIPTED)})`,
];
const notebook = {
  nbformat: 4,
  nbformat_minor: 5,
  metadata: { kernelspec: { name: "tristimulus", display_name: "Tristimulus" } },
  cells: sources.map(code),
};

describe.skipIf(skipBrowserTests())("JupyterLab, as start sets it up", () => {
  let lab: Lab;
  beforeAll(async () => {
    lab = await startLab({ files: { "lição 1.ipynb": JSON.stringify(notebook) } });
    await lab.open("lição 1.ipynb");
  }, 300_000);
  afterAll(() => lab?.stop());

  test("runs what is typed into a cell", async () => {
    const cell = await lab.type("to replace", "const a = [6, 7];\nconsole.log(a[0] * a[1]);");
    await expectText(await lab.run(cell), /42/);
  });

  test("still trusts a notebook after save and reload, so that a script far down the page draws", async () => {
    await lab.runAll();
    await lab.save();
    await lab.reload();
    await expect
      .poll(() => lab.notebook.locator("#drawn").textContent(), { timeout: 60_000 })
      .toBe("by script");
  });

  test("has asked nothing of the outside, and shown no pop-up", async () => {
    expect(lab.outsideRequests).toEqual([]);
    expect(await lab.page.locator(".Toastify__toast, .jp-Dialog").count()).toBe(0);
  });
});
