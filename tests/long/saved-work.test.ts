// The ways in which work in a browser gets lost. Run `npm run build` first.
import { mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { unzipSync } from "fflate";
import { beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { updateCopies } from "../../lib/notebook/update/update";
import { contentsFiles } from "../../lib/site/build/contents";
import { accessibilityFaults, PHONE, sidewaysScroll } from "../book/site";
import { instructorFolder } from "../grading/assignment-folder";
import {
  downloaded,
  enter,
  lastLook,
  newTab,
  notices,
  onScreen,
  savedWith,
  sourcesOf,
  stored,
} from "../site/student";
import { launchBrowser, skipBrowserTests } from "../support/browser";
import { root } from "../support/root";
import { openNotebook, serveSite, writeNotebookSite } from "../support/site";

vi.setConfig({ testTimeout: 600_000, hookTimeout: 600_000 });

const LESSON = "en/06-mixing.ipynb";
const TODAY = readFileSync(join(root, "notebooks", LESSON), "utf8");
const OLDER = readFileSync(join(root, "tests/notebooks/fixtures/older-06-mixing.json"), "utf8");
const ANSWER = 'check("2.16", [0.243, 0.29, 30]); // 🌈';
const OTHER = 'check("2.17", { x2: "TODO", y2: "TODO", Y2: "1 - Y1" });';
const PATIENCE = { timeout: 60_000 };

describe.skipIf(skipBrowserTests())("work in a browser", () => {
  let out: string;
  beforeAll(async () => void (out = await writeNotebookSite(new Map([[LESSON, TODAY]]))));

  function publishLesson(text: string): void {
    for (const [path, content] of contentsFiles(new Map([[LESSON, text]]), new Date()))
      writeFileSync(join(out, "jupyter", path), content);
  }

  async function start(lesson = TODAY) {
    publishLesson(lesson);
    const [site, browser] = await Promise.all([serveSite(out), launchBrowser()]);
    onTestFinished(async () => {
      await Promise.all([browser.close(), site.close()]);
      expect([browser.outsideRequests, browser.pageErrors]).toEqual([[], []]);
    });
    return { site, browser, page: browser.page };
  }

  test("a notebook that misses the focus while it loads is given it afterwards", async () => {
    const { site, browser, page } = await start();
    await page.addInitScript(() => {
      const { focus } = HTMLElement.prototype;
      HTMLElement.prototype.focus = function (options) {
        if (!this.matches(".jp-Spinner")) focus.call(this, options);
      };
    });
    await instructorFolder("exercises: [2.16]").release("work.yaml", { site: out, out: undefined });
    await page.goto(`${site.url}assignments/work/`);
    await enter(browser, "s001");
    expect(await page.evaluate(() => window.jupyterapp.commands.isEnabled("runmenu:run-all"))).toBe(true);
  });

  test("a half-worked notebook follows the site to a newer course and to another path, as update would have it", async () => {
    const { site, browser, page } = await start(OLDER);
    await (await openNotebook(site, LESSON, browser)).type('check("2.16"', ANSWER);
    await savedWith(page, LESSON, ANSWER);
    const before = await stored(page, LESSON);
    const work = mkdtempSync(join(tmpdir(), "work-"));
    writeFileSync(join(work, "06-mixing.ipynb"), JSON.stringify(before));
    updateCopies(root, work);
    const expected = sourcesOf(JSON.parse(readFileSync(join(work, "06-mixing.ipynb"), "utf8")));
    expect(expected).not.toEqual(sourcesOf(before));

    publishLesson(TODAY);
    site.prefix = "/elsewhere/";
    const second = await newTab(browser);
    await page.close();
    const lab = await openNotebook(site, LESSON, second);
    expect(await onScreen(lab.page)).toEqual(expected);
    expect(expected).toContain(ANSWER);
    const [backup] = /backups\/.*/.exec(await notices(lab.page).innerText());
    expect(sourcesOf(await stored(lab.page, backup))).toEqual(sourcesOf(before));

    // It is merged once: what is changed afterwards stays so.
    await (await lab.cell(0)).click();
    await lab.command("notebook:delete-cell");
    await expect
      .poll(async () => sourcesOf(await stored(lab.page, LESSON)), PATIENCE)
      .toEqual(expected.slice(1));
    await lab.reload();
    expect([await onScreen(lab.page), await notices(lab.page).count()]).toEqual([expected.slice(1), 0]);
  });

  test("two tabs follow each other, and where they collide both versions are kept", async () => {
    const { site, browser } = await start();
    const first = await openNotebook(site, LESSON, browser);
    const second = await openNotebook(site, LESSON, await newTab(browser));
    await first.type('check("2.16"', ANSWER);
    await expect.poll(() => onScreen(second.page), PATIENCE).toContain(ANSWER);
    await second.type('check("2.17",', OTHER);
    await expect.poll(() => onScreen(first.page), PATIENCE).toEqual(expect.arrayContaining([ANSWER, OTHER]));
    expect(await Promise.all([first, second].map(({ page }) => notices(page).count()))).toEqual([0, 0]);

    // Holding the tabs' lock keeps either from saving until both have been typed in.
    await first.page.evaluate(
      () =>
        new Promise((held) =>
          navigator.locks.request(
            "tristimulus-work-1",
            () => new Promise((release) => held(void (window.release = release))),
          ),
        ),
    );
    await first.type(ANSWER, "// first");
    await second.type(ANSWER, "// second");
    await first.page.evaluate(() => window.release());
    const told = async () =>
      (await Promise.all([first, second].map(({ page }) => notices(page).allInnerTexts()))).flat();
    await expect.poll(told, PATIENCE).toEqual([expect.stringContaining("also changed in another tab")]);
    const [backup] = /backups\/.*/.exec((await told())[0]);
    const versions = await Promise.all([LESSON, backup].map((path) => stored(first.page, path)));
    expect(versions.flatMap(sourcesOf)).toEqual(expect.arrayContaining(["// first", "// second"]));
    expect(
      (await first.page.locator(".jp-Dialog").count()) + (await second.page.locator(".jp-Dialog").count()),
    ).toBe(0);
  });

  test("one click downloads it all, even when nothing can be saved, and one restores it in another browser", async () => {
    const { site, browser, page } = await start();
    const lab = await openNotebook(site, LESSON, browser);
    await page.locator(".jp-FileBrowser").first().waitFor();
    await page.evaluate(() =>
      window.jupyterapp.serviceManager.contents.save("en/me.png", {
        type: "file",
        format: "base64",
        content: "iVBORw0KGgo=",
      }),
    );
    await page.evaluate(() => {
      IDBObjectStore.prototype.put = () => {
        throw new DOMException("The disk is full.", "QuotaExceededError");
      };
    });
    await lab.type('check("2.16"', ANSWER);
    await page.getByText("Your work is NOT being saved").waitFor();
    const { name, bytes } = await downloaded(page, "Download all");
    expect(name).toMatch(/^tristimulus-\d{4}-.*\.zip$/);
    expect(Object.keys(unzipSync(bytes)).sort()).toEqual([LESSON, "en/me.png", "tristimulus-work.json"]);

    const elsewhere = await openNotebook(site, LESSON);
    onTestFinished(elsewhere.stop);
    await elsewhere.type('check("2.17",', OTHER);
    const [chooser] = await Promise.all([
      elsewhere.page.waitForEvent("filechooser"),
      elsewhere.page.getByRole("button", { name: "Restore…" }).click(),
    ]);
    await chooser.setFiles({ name, mimeType: "application/zip", buffer: bytes });
    const [, folder] = /^Restored 2 files\. 1 file that differed went to (.*)/.exec(
      await notices(elsewhere.page).innerText(),
    );
    expect(await onScreen(elsewhere.page)).toContain(ANSWER);
    expect(await stored(elsewhere.page, "en/me.png")).toBe("iVBORw0KGgo=");
    expect(sourcesOf(await stored(elsewhere.page, `${folder}/${LESSON}`))).toContain(OTHER);
  });

  test("an assignment keeps two students apart at one browser, and finds their work after a new release and offline", async () => {
    const folder = instructorFolder(
      "exercises: [2.16]\nroster: class.csv\npersonal: yes\nverdicts: right-or-wrong",
    );
    const publish = (options = {}) =>
      folder.release("work.yaml", { site: out, out: undefined, language: "pt-BR", ...options });
    await publish();
    const { site, browser, page } = await start();
    const link = `${site.url}assignments/work-pt-BR/`;
    const files = () => page.locator(".jp-DirListing-itemText").allInnerTexts();

    await page.setViewportSize(PHONE);
    await page.goto(link);
    await page.getByRole("textbox", { name: "Sua matrícula" }).waitFor();
    expect([await sidewaysScroll(page), await accessibilityFaults(page)]).toEqual([0, []]);
    await page.setViewportSize({ width: 1280, height: 1000 });
    await (await enter(browser, "s001")).type('check("2.16"', ANSWER);
    const app = page.url();
    await page.getByRole("button", { name: "Sair" }).click();
    await page.getByRole("textbox", { name: "Sua matrícula" }).waitFor();

    // The address in the history leads to nobody's work.
    await page.goto(app, { waitUntil: "commit" });
    await page.waitForURL(link);
    const other = await enter(browser, "s002");
    expect(await onScreen(page)).not.toContain(ANSWER);
    await other.reload();
    await expect.poll(files, PATIENCE).toEqual(["s002.ipynb"]);

    folder.edit("work.yaml", "[2.16]", "[2.16, L8]");
    await publish();
    await page.goto(link);
    await enter(browser, "S001");
    expect(await onScreen(page)).toContain(ANSWER);
    expect(await notices(page).innerText()).toContain("s001.ipynb foi atualizado");

    // Even what is released while the notebook is open counts.
    folder.edit("work.yaml", "L8", "L8: 7");
    await publish();
    expect(await lastLook(page, "Conferir e baixar")).toEqual({ "2.16": "0 de 3", L8: "0 de 7" });
    expect((await onScreen(page)).filter((source) => source.includes("assignment({"))).toEqual([
      expect.stringContaining('"L8":7'),
    ]);

    const kept = () =>
      page.evaluate(async () => {
        const [name] = await caches.keys();
        return name ? (await (await caches.open(name)).keys()).map(({ url }) => url) : [];
      });
    const sealed = expect.stringMatching(/assignments\/.*[\da-f]{32}\.json$/);
    const needed = [`${link}index.html`, `${link}assignment.json`, sealed];
    await expect.poll(kept, { timeout: 180_000 }).toEqual(expect.arrayContaining(needed));
    await site.close();
    await page.goto(link);
    await enter(browser, "s001");
    expect(await onScreen(page)).toContain(ANSWER);
  });
});
