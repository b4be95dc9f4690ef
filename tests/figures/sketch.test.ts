import { PNG } from "pngjs";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { samplePicture } from "../../lib/colour";
import { colourBlends, cubeInXyz, medianCutDiagram } from "../../lib/figures";
import { frameOf } from "../../lib/figures/frame";
import { figureHtml } from "../../lib/figures/html";
import { skipBrowserTests } from "../support/browser";
import { openFigurePage } from "../support/figure-page";

describe.skipIf(skipBrowserTests())("while the hand is on a control", () => {
  let figures: Awaited<ReturnType<typeof openFigurePage>>;
  beforeAll(async () => void (figures = await openFigurePage()));
  afterAll(() => figures?.close());

  test.each([
    ["dashes, rectangles and a cut picture", () => colourBlends()],
    ["markers and lines with gaps", () => medianCutDiagram(samplePicture(), 8)],
  ])("%s are painted as the browser paints the still picture's SVG", async (_, make) => {
    const figure = make();
    const host = await figures.draw(figureHtml(figure));
    const stage = await host.locator("[class$=-stage]").boundingBox();
    const { left, top, width, height } = frameOf(figure.layout);
    const clip = { x: stage.x + left + 2, y: stage.y + top + 2, width: width - 4, height: height - 4 };
    const shown = async () => PNG.sync.read(await figures.page.screenshot({ clip })).data;

    for (const event of ["pointerdown", "input"]) await host.locator("input").first().dispatchEvent(event);
    expect(await host.locator("[data-sketched~=marks]").count()).toBe(1);
    const sketched = await shown();
    await host.evaluate((element) => {
      element.querySelector<HTMLElement>("[class$=-plot]").style.display = "none";
      element.querySelector("img").style.opacity = "1";
    });
    const still = await shown();

    // The two smooth their edges differently.
    const unlike = sketched.filter((byte, at) => Math.abs(byte - still[at]) > 110).length;
    expect(unlike).toBeLessThan(30);
    expect(figures.pageErrors).toEqual([]);
  });

  test("a solid keeps its lettering, and the colour of the page behind it", async () => {
    const host = await figures.draw(figureHtml(cubeInXyz()));
    await host.evaluate((element) => {
      document.body.style.background = "rgb(200, 220, 240)";
      element.parentElement.style.background = "rgba(255, 0, 0, 0.2)";
    });
    onTestFinished(() => figures.page.reload().then(() => {}));
    const { x, y, width, height } = await host.locator("[class$=-stage]").boundingBox();
    const shown = async () => PNG.sync.read(await figures.page.screenshot({ clip: { x, y, width, height } }));
    const rested = await shown();
    const texts = await host.locator("[class$=-layer] text").all();
    const boxes = await Promise.all(texts.map((text) => text.boundingBox()));
    const inkIn = (picture, box) => {
      const part = new PNG({ width: Math.floor(box.width), height: Math.floor(box.height) });
      PNG.bitblt(picture, part, Math.round(box.x - x), Math.round(box.y - y), part.width, part.height, 0, 0);
      return part.data.reduce((sum, byte, at) => sum + (at % 4 === 1 ? Math.max(0, 150 - byte) : 0), 0);
    };

    for (const event of ["pointerdown", "input"]) await host.locator("input").dispatchEvent(event);
    expect(await host.locator("[class$=-layer] text").count()).toBe(0);
    const moving = await shown();

    expect(boxes.length).toBeGreaterThan(15);
    for (const box of boxes) expect(inkIn(moving, box) / inkIn(rested, box)).toBeGreaterThan(0.5);
    const corner = 4 * (moving.width * (moving.height - 3) + 3);
    expect([...moving.data.subarray(corner, corner + 3)]).toEqual(
      [211, 176, 192].map((byte) => expect.closeTo(byte, -0.5)),
    );
  });
});
