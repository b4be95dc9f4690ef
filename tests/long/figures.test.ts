// Every figure of every lesson in a real browser: its text, its controls, and figures saved long ago.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import type { CDPSession, Locator } from "playwright-core";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { SRGB } from "../../lib/colour";
import { beyondSrgb, chromaticityDiagram, gamutExplorer } from "../../lib/figures";
import { figureHtml } from "../../lib/figures/html";
import { LIVE_FIGURES } from "../../lib/figures/live/registry";
import { TAG } from "../../lib/figures/stored";
import { LANGUAGES } from "../../lib/messages";
import { letteringFaults, WIDTHS, type Written } from "../figures/lettering";
import { skipBrowserTests } from "../support/browser";
import {
  CONTROLS,
  figuresIn,
  lessonFigures,
  liveAmong,
  openFigurePage,
  type SavedFigure,
} from "../support/figure-page";
import { root } from "../support/root";

const MINUTES = 60_000;

/** Runs in the page. The lines of text that a figure shows, once it has been drawn for the page's width. */
async function shownText(host: HTMLElement) {
  const stage = host.querySelector<HTMLElement>("[class$=-stage]");
  while (stage.offsetWidth > host.clientWidth + 1 || host.querySelector("[data-sketched~=marks]")) {
    await new Promise(requestAnimationFrame);
  }
  const { left, top, width, height } = stage.getBoundingClientRect();
  const lines = [...stage.querySelectorAll<SVGTextElement>("text:not(:has(.line)), text .line")];
  const texts = lines.flatMap((line): Written[] => {
    if (!line.textContent.trim() || !line.checkVisibility({ opacityProperty: true })) return [];
    const box = line.getBoundingClientRect();
    // A line's box has air above and below its letters.
    const air = 0.1 * parseFloat(getComputedStyle(line).fontSize);
    const [x, y] = Math.abs(line.getScreenCTM().b) > Math.abs(line.getScreenCTM().a) ? [air, 0] : [0, air];
    const [across, down] = [
      [box.left + x, box.right - x],
      [box.top + y, box.bottom - y],
    ];
    return [
      {
        text: line.textContent,
        left: across[0] - left,
        right: across[1] - left,
        top: down[0] - top,
        bottom: down[1] - top,
      },
    ];
  });
  return { texts, width, height, spills: host.scrollWidth > host.clientWidth + 1 };
}

/** Runs in the page. All that a control can change, but for the drawing. */
const settingOf = (host: HTMLElement) =>
  JSON.stringify([
    host.querySelector("[aria-live]").textContent,
    ...[...host.querySelectorAll<HTMLInputElement>("input, select")].map(({ value, checked }) => [
      value,
      checked,
    ]),
    ...[...host.querySelectorAll("[class$=-handle], [class$=-nib]")].map((each) =>
      each.getAttribute("style"),
    ),
    ...[...host.querySelectorAll("button")].map((each) => each.getAttribute("aria-disabled")),
  ]);

describe.skipIf(skipBrowserTests())("figures in a browser", () => {
  let browser: Awaited<ReturnType<typeof openFigurePage>>;
  let devTools: CDPSession;
  const shown: Record<string, SavedFigure[]> = {};
  const setWidth = (width: number) =>
    browser.page.locator("main").evaluate((main, pixels) => void (main.style.width = `${pixels}px`), width);

  beforeAll(async () => {
    await Promise.all(LANGUAGES.map(async (language) => (shown[language] = await lessonFigures(language))));
    browser = await openFigurePage({ width: 1000, height: 1400 });
    devTools = await browser.page.context().newCDPSession(browser.page);
  }, 15 * MINUTES);
  afterAll(() => browser?.close());

  test.each(LANGUAGES)(
    "in %s, no text overprints other text or is clipped, on a desktop or a phone",
    async (language) => {
      const faults = [];
      for (const { name, html } of shown[language]) {
        await setWidth(WIDTHS[0]);
        const figure = await browser.draw(html);
        for (const pageWidth of WIDTHS) {
          await setWidth(pageWidth);
          const { texts, width, height, spills } = await figure.evaluate(shownText);
          const found = [
            ...letteringFaults(texts, width, height),
            ...(spills ? ["it is wider than the page"] : []),
          ];
          faults.push(...found.map((fault) => `${name}: ${fault} at ${pageWidth} px`));
        }
      }
      expect(faults).toEqual([]);
    },
    15 * MINUTES,
  );

  /** Each way of working a control has two tries, in case the first pushes it against its end. */
  async function byKeyboard(control: Locator, turn: number) {
    await control.focus();
    const isPressed = await control.evaluate((element) => element.matches("button, [type=checkbox]"));
    const keys = turn % 2 ? ["ArrowDown", "Shift+ArrowLeft"] : ["ArrowUp", "Shift+ArrowRight"];
    const isMenu = await control.evaluate((element) => element.matches("select"));
    for (const key of isPressed ? ["Space"] : keys.slice(0, isMenu ? 1 : 2))
      await browser.page.keyboard.press(key);
  }

  async function byTouch(control: Locator, turn: number) {
    const { kind, x, y, width } = await control.evaluate((element) => {
      const { left, top, width, height } = element.getBoundingClientRect();
      const [x, y] = [left + width / 2, top + height / 2];
      const isReached = element.contains(document.elementFromPoint(x, y));
      const kind = element.matches("button, [type=checkbox]") ? "tap" : element.localName;
      return { kind: kind === "select" && !isReached ? "hidden" : kind, x, y, width };
    });
    // A menu's list is the browser's own, and out of a script's reach.
    if (kind === "select") return void (await control.selectOption({ index: turn % 2 }));
    const [dx, dy] = [Math.max(30, 0.3 * width), kind === "div" ? 20 : 0].map((far) =>
      turn % 2 ? -far : far,
    );
    await devTools.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [{ x, y }] });
    for (const share of kind === "tap" ? [] : [0.6, 1]) {
      const touchPoints = [{ x: x + share * dx, y: y - share * dy }];
      await devTools.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints });
    }
    await devTools.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  }

  /** The labels of the controls that change nothing. The others are moved first if need be, as a reset needs. */
  async function deadControls(figure: Locator, work: typeof byTouch): Promise<string[]> {
    const controls = await browser.page.locator(CONTROLS).all();
    const setting = async (control: Locator) => {
      await browser.page.evaluate(() => new Promise(requestAnimationFrame));
      if ((await control.getAttribute("data-turns")) === null) return figure.evaluate(settingOf);
      // A solid's text shows how it is turned, and is in the page only while it rests.
      await browser.rested();
      return control.locator("[class$=-layer]:has(text)").first().innerHTML();
    };
    const dead = [];
    for (const control of controls) {
      const others = controls.filter((other) => other !== control);
      let works = false;
      for (let turn = 0; !works && turn < 4 + 2 * others.length; turn++) {
        if (turn >= 2 && others.length > 0) await byKeyboard(others[turn % others.length], turn >> 1);
        const before = await setting(control);
        await work(control, turn);
        works = (await setting(control)) !== before;
      }
      if (!works) dead.push(await control.evaluate((element) => element.ariaLabel ?? element.textContent));
    }
    return controls.length > 0 ? dead : ["it has no controls"];
  }

  test(
    "every control of every live figure works by touch and by keyboard, on a phone",
    async () => {
      const figures = liveAmong(shown.en);
      expect(figures.map(({ figure }) => figure.live.name).sort()).toEqual(
        LIVE_FIGURES.map(({ name }) => name).sort(),
      );
      await devTools.send("Emulation.setTouchEmulationEnabled", { enabled: true });
      await setWidth(WIDTHS[1]);
      const dead = [];
      for (const { name, html } of figures) {
        for (const work of [byTouch, byKeyboard]) {
          const labels = await deadControls(await browser.draw(html), work);
          dead.push(...labels.map((label) => `${name}, ${work.name}: ${label}`));
        }
      }
      expect(dead).toEqual([]);
    },
    15 * MINUTES,
  );

  test(
    "figures saved by version 0.1.0 are drawn by Plotly, and the live ones move",
    async () => {
      const saved = gunzipSync(readFileSync(join(root, "tests/figures/fixtures/saved-by-0.1.0.json.gz")));
      const figures = figuresIn(JSON.parse(saved.toString()), "saved");
      expect(figures).toHaveLength(15);
      await setWidth(WIDTHS[0]);
      for (const { name, html, figure } of figures) {
        const drawn = await browser.draw(html);
        const traces = await drawn
          .locator(".js-plotly-plot")
          .evaluate((plot) => plot["_fullData"].map(({ type }) => type));
        if (!figure.live) expect(traces, name).toEqual(figure.data.map(({ type }) => type));
        else expect(await deadControls(drawn, byKeyboard), name).toEqual([]);
      }
    },
    5 * MINUTES,
  );

  /** The Display P3 bytes at a point of the last image within a figure, given in shares of the image's size. */
  const wideColourAt = (figure: Locator, point: number[]) =>
    figure
      .locator(`.${TAG}-plot :is(img, image)`)
      .last()
      .evaluate(async (element, [u, v]) => {
        const image = Object.assign(new Image(), {
          src:
            element.getAttribute("src") ?? element.getAttribute("href") ?? element.getAttribute("xlink:href"),
        });
        await image.decode();
        const context = new OffscreenCanvas(100, 100).getContext("2d", { colorSpace: "display-p3" });
        context.drawImage(image, 0, 0, 100, 100);
        return [...context.getImageData(100 * u, 100 * v, 1, 1).data.slice(0, 3)];
      }, point);

  test("a screen with Display P3 is shown colours that sRGB lacks, and any other is told that it is not", async () => {
    // (0.27, 0.67) is next to Display P3's green. sRGB's green is (117, 251, 76) there, by CSS Color 4's matrices.
    const green = [0.27 / 0.735, 1 - 0.67 / 0.834];
    const redInGreen = async () =>
      (await wideColourAt(await browser.draw(figureHtml(chromaticityDiagram())), green))[0];
    expect(await redInGreen()).toBeGreaterThan(110);
    expect(await (await browser.draw(figureHtml(beyondSrgb()))).innerText()).toMatch(/lacks Display P3/);

    await devTools.send("Emulation.setEmulatedMedia", { features: [{ name: "color-gamut", value: "p3" }] });
    expect(await redInGreen()).toBeLessThan(70);
    const figure = await browser.draw(figureHtml(beyondSrgb()));
    expect(await figure.innerText()).toMatch(/has Display P3/);
    expect(await wideColourAt(figure, [0.5, 0.5])).toEqual([255, 0, 0]);
    expect(await wideColourAt(figure, [0.05, 0.05])).toEqual([234, 51, 35]);
  });

  test("no figure raised an error in the page", () => expect(browser.pageErrors).toEqual([]));
});

test.skipIf(skipBrowserTests())("a ring that is dropped on another can be picked up again", async () => {
  const { page, draw, close } = await openFigurePage();
  onTestFinished(close);
  const figure = await draw(figureHtml(gamutExplorer([0.4, 0.35], SRGB)));
  const middleOf = async (name: string) => {
    const { x, y, width, height } = await figure.getByRole("application", { name }).boundingBox();
    return [x + width / 2, y + height / 2] as const;
  };
  const [colour, red] = [await middleOf("Colour"), await middleOf("Red")];
  for (const [from, to] of [
    [colour, red],
    [red, colour],
  ]) {
    await page.mouse.move(...from);
    await page.mouse.down();
    await page.mouse.move(...to);
    await page.mouse.up();
    await expect
      .poll(async () => (await middleOf("Colour"))[0], { timeout: 10_000 })
      .toBeCloseTo(to[0], -0.5);
  }
  expect(await middleOf("Red")).toEqual(red);
});
