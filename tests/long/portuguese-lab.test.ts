import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { jupyterFolders } from "../../lib/launch/places";
import { scratch, write } from "../launch/helpers";
import { launchBrowser, skipBrowserTests } from "../support/browser";
import { expectText } from "../support/expect-text";
import { Lab } from "../support/lab";
import { npmStart } from "../support/product";

// The first test fetches JupyterLab's language pack, so it needs the internet.
describe.skipIf(skipBrowserTests())("one student's starts, in turn", { timeout: 300_000 }, () => {
  const [home, work] = [scratch(), scratch()];
  const { config, settings } = jupyterFolders(home);
  const env = {
    TRISTIMULUS_HOME: home,
    TRISTIMULUS_LANG: "",
    LANGUAGE: "",
    LC_ALL: "",
    LC_MESSAGES: "",
    LANG: "C.UTF-8",
  };
  let browser;
  beforeAll(async () => {
    write(join(config, "jupyter_lab_config.json"), '{ "LabApp": { "expose_app_in_browser": true } }');
    browser = await launchBrowser();
  });
  afterAll(() => browser?.close());

  async function withLab(args: string[], use: (lab: Lab, output: () => string) => Promise<void>) {
    const started = await npmStart(["--dir", work, "--port", "0", ...args], env);
    try {
      const lab = new Lab(
        { ...browser, page: await browser.page.context().newPage() },
        started.url,
        work,
        started.stop,
      );
      await lab.page.goto(started.url);
      await lab.restored();
      await use(lab, started.output).finally(() => lab.page.close());
    } finally {
      await started.stop();
    }
  }
  const menus = (lab: Lab) => lab.page.locator("#jp-MainMenu");

  test("--lang pt-BR gives Portuguese menus, and a kernel that speaks it before the first cell has run", () =>
    withLab(["--lang", "pt-BR"], async (lab, output) => {
      await expectText(menus(lab), "Executar");
      expect(output()).toContain("Seu trabalho fica guardado em");
      await lab.idle();
      await expectText(await lab.run(/^check\(/m), "célula");
      expect(lab.outsideRequests).toEqual([]);
    }));

  test("a plain start stays in Portuguese, and fetches nothing", () =>
    withLab([], async (lab, output) => {
      await expectText(menus(lab), "Executar");
      expect(output()).not.toContain("Baixando");
    }));

  test("--lang en outranks the Settings menu, and offers to convert the copies that it leaves alone", () => {
    const copy = () => readFileSync(join(work, "06-mixing.ipynb"), "utf8");
    const before = copy();
    const chosen = join(settings, "@jupyterlab", "translation-extension", "plugin.jupyterlab-settings");
    write(chosen, '{ "locale": "pt_BR" }');
    return withLab(["--lang", "en"], async (lab, output) => {
      await expectText(menus(lab), "Settings");
      expect(output()).toMatch(/18 of your notebooks are in Portuguese[^]*update --lang en --dir/);
      expect([copy(), existsSync(chosen)]).toEqual([before, false]);
    });
  });
});
