import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, posix } from "node:path";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { course } from "../../entry/course";
import { createEngine } from "../../lib/book/run/engine";
import { textsOf } from "../../lib/book/site";
import { LANGUAGES } from "../../lib/messages";
import { accessibilityFaults, PHONE, sidewaysScroll } from "../book/site";
import { launchBrowser, skipBrowserTests } from "../support/browser";
import { missingFrom, serveSite } from "../support/static-host";
import { root } from "../support/root";

const PATIENCE = 600_000;
const folder = mkdtempSync(join(tmpdir(), "book-"));
const out = join(folder, "site");
const names = ["index", "exercises", "glossary", "bibliography", ...course.lessons().map(({ name }) => name)];
const pages = LANGUAGES.flatMap((language) => names.map((name) => `${language}/${name}.html`));
const htmlOf = (path) => readFileSync(join(out, path), "utf8");
const idsIn = (path) => [...htmlOf(path).matchAll(/ id="([^"]+)"/g)].map(([, id]) => id);

beforeAll(() => {
  execFileSync(process.execPath, [join(root, "bin/tristimulus.js"), "book", "--out", "site"], {
    cwd: folder,
  });
}, PATIENCE);
afterAll(() => rmSync(folder, { recursive: true }));

describe("the whole book's files", () => {
  it.each(["index.html", ...pages])(
    "%s links only to what is there, and has all its maths typeset",
    (path) => {
      const links = [...htmlOf(path).matchAll(/ (?:href|src)="(?!data:)([^"]+)"/g)].map(([, link]) => link);
      const broken = links.filter((link) => {
        const [file, anchor] = link.replace(/\?\w+$/, "").split("#");
        const target = file === "" ? path : posix.join(posix.dirname(path), file);
        return (
          link.startsWith("/") ||
          !existsSync(join(out, target)) ||
          (anchor && !idsIn(target).includes(anchor))
        );
      });
      expect(broken).toEqual([]);
      expect(new Set(idsIn(path)).size).toBe(idsIn(path).length);
      const prose = htmlOf(path).replace(/<(script|code)[\s\S]*?<\/\1>/g, "");
      expect(prose.match(/.{0,40}(\$|\{\{|>undefined<|\[object ).{0,40}/g)).toBeNull();
      expect(htmlOf(path)).not.toContain('class="tex"');
    },
  );

  it.each(course.lessons())("chapter $number has the same places in each language", ({ name }) => {
    expect(idsIn(`pt-BR/${name}.html`)).toEqual(idsIn(`en/${name}.html`));
  });

  it.each(course.exercises)(
    "the solutions of $id earn their marks as code on the page",
    async ({ id, parts }) => {
      const engine = createEngine(course.exercises, textsOf(root, course));
      const earlier = [];
      for (const part of parts) {
        const source = course.solutions(id)[part.id].code;
        if (source === undefined) continue;
        const { marks } = await engine({ task: { kind: "cell", source, earlier }, answers: {} });
        expect(marks).toMatchObject([{ id: part.id, status: "correct" }]);
        earlier.push(source);
      }
    },
  );
});

describe.skipIf(skipBrowserTests())("the whole book in a browser", () => {
  let browser, site;
  beforeAll(async () => {
    site = await serveSite(out, { maxAge: 600 });
    browser = await launchBrowser();
  });
  afterAll(async () => {
    await browser?.close();
    site?.close();
  });

  // Each theme is seen at both widths, one in each language.
  it.each(pages)("%s passes axe in both themes, and fits a phone", { timeout: PATIENCE }, async (path) => {
    const { page } = browser;
    const [wide, narrow] = path.startsWith("en") ? ["light", "dark"] : ["dark", "light"];
    await page.setViewportSize({ width: 1280, height: 900 });
    await page.emulateMedia({ colorScheme: wide });
    await page.goto(site.url + path);
    await page.evaluate(() => document.querySelectorAll("details").forEach((fold) => (fold.open = true)));
    expect(await accessibilityFaults(page)).toEqual([]);

    await page.setViewportSize(PHONE);
    await page.emulateMedia({ colorScheme: narrow });
    // A translation changes a figure's width only through its controls.
    const figures = path.startsWith("en") ? "tristimulus-figure" : "tristimulus-figure:has([class$=readout])";
    for (const figure of await page.locator(figures).all()) {
      await figure.scrollIntoViewIfNeeded();
      await expect.poll(() => figure.getAttribute("data-drawn"), { timeout: 90_000 }).toBe(narrow);
    }
    expect(await sidewaysScroll(page)).toBe(0);
    expect(await accessibilityFaults(page)).toEqual([]);
    expect([...browser.outsideRequests, ...missingFrom(site), ...browser.pageErrors]).toEqual([]);
  });

  it("keeps its pictures, contents and hints without JavaScript", async () => {
    const context = await browser.page
      .context()
      .browser()
      .newContext({ javaScriptEnabled: false, viewport: PHONE });
    const page = await context.newPage();
    await page.goto(site.url);
    await page.getByRole("link", { name: "English" }).click();
    await page.locator("#contents").getByRole("link", { name: "Mixing" }).click();
    await page.locator(".hint summary").first().click();
    expect(await page.locator(".hint[open] p").first().isVisible()).toBe(true);
    expect(await page.locator(".figure img:visible").count()).toBe(3);
    await page.getByText("Made your guess?").click();
    expect(await page.locator(".figure img:visible").count()).toBe(4);
    expect(await page.locator("button:visible").count()).toBe(0);
  });
});
