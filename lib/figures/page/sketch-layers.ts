// The kinds of layer that a sketch is made of. Each keeps what has not changed since it was last shown.
import { h, render } from "preact";
import { type Content, markup } from "../../text/html";
import { innerHtml, renderDetached } from "../../text/page";
import type { Box } from "../fit/boxes";
import { type Bitmap, bitmapIn } from "../image/bitmap";
import type { Layers } from "../static/layers";
import { INHERITED, inTheme } from "../static/svg";
import { TAG } from "../stored";
import { themed, type ThemeName } from "../theme";
import { type Mark, marksIn, paintMarks } from "./canvas-marks";
import type { Look } from "./theme";

const LAYER = `${TAG}-layer`;

export const sourceOf = (content: Content): string => markup`${content}`.source;

const newCanvas = () => renderDetached(h("canvas", null)) as HTMLCanvasElement;

function placeAt({ style }: HTMLElement, { left, top, width, height }: Box): void {
  Object.assign(style, { left: `${left}px`, top: `${top}px`, width: `${width}px`, height: `${height}px` });
}

function sized(canvas: HTMLCanvasElement, width: number, height: number): HTMLCanvasElement {
  return canvas.width === width && canvas.height === height
    ? canvas
    : Object.assign(canvas, { width, height });
}

/** Sizes a canvas, and keeps it in main memory. Without a graphics card, curves are slow to draw anywhere else. */
const contextOf = (canvas: HTMLCanvasElement, width: number, height: number) =>
  sized(canvas, width, height).getContext("2d", { willReadFrequently: true });

function putPixels({ bytes, width }: Bitmap, canvas = newCanvas()): HTMLCanvasElement {
  contextOf(canvas, width, bytes.length / 4 / width)?.putImageData(new ImageData(bytes, width), 0, 0);
  return canvas;
}

/** Places a canvas on whole pixels of the screen, and gives a blank context for it, in the figure's coordinates. */
function blankContext(canvas: HTMLCanvasElement, box: Box, drawnOn = canvas) {
  const ratio = devicePixelRatio;
  const [left, top, width, height] = [box.left, box.top, box.width, box.height].map((each) =>
    Math.round(each * ratio),
  );
  placeAt(canvas, { left: left / ratio, top: top / ratio, width: width / ratio, height: height / ratio });
  const context = contextOf(drawnOn, width, height);
  context?.resetTransform();
  context?.clearRect(0, 0, width, height);
  context?.setTransform(ratio, 0, 0, ratio, -left, -top);
  return context;
}

/** A list of pieces of SVG, of which only those that differ from last time are parsed and painted again. */
export class SvgLayer {
  readonly element = renderDetached(h("div", { class: LAYER, "aria-hidden": true }));

  show(items: readonly Content[], box: Box, theme: ThemeName): void {
    const { left, top, width, height } = box;
    const look = { ...INHERITED, fill: themed(INHERITED.fill, theme), style: "display:block" };
    const groups = items.map((item) => h("g", innerHtml(inTheme(sourceOf(item), theme))));
    const view = { width, height, viewBox: `${left} ${top} ${width} ${height}` };
    placeAt(this.element, box);
    render(groups.length > 0 && h("svg", { ...look, ...view }, groups), this.element);
  }
}

/** Lines and markers, on a canvas. Only the pieces that differ from last time are parsed again. */
export class MarkLayer {
  readonly element = renderDetached(h("div", { "aria-hidden": true }));
  private shown: { source: string; marks: Mark[] }[] = [];
  private place = "";

  show(items: readonly Content[], clip: Box, theme: ThemeName): void {
    const last = this.shown;
    this.shown = items.map((item, index) => {
      const source = inTheme(sourceOf(item), theme);
      return last[index]?.source === source ? last[index] : { source, marks: marksIn(source) };
    });
    const place = JSON.stringify([clip, devicePixelRatio, items.length]);
    if (place === this.place && this.shown.every((item, index) => item === last[index])) return;
    this.place = place;
    render(items.length > 0 && h("canvas", { class: LAYER }), this.element);
    const canvas = this.element.querySelector("canvas");
    const context = canvas && blankContext(canvas, clip);
    if (context) for (const { marks } of this.shown) paintMarks(context, marks, theme);
  }
}

/**
 * A solid in motion, of which every part changes at every step. It is painted out of sight and copied to one
 * opaque canvas, which the browser can put on the screen without blending it with the page.
 */
export class SolidLayer {
  readonly element = renderDetached(h("div", { "aria-hidden": true }));
  private readonly draft = newCanvas();

  show({ clip, axes, solid, marks, labels }: Layers, box: Box, { theme, backdrop }: Look): void {
    render(h("canvas", { class: LAYER }), this.element);
    const canvas = this.element.querySelector("canvas");
    const context = canvas && blankContext(canvas, box, this.draft);
    if (!context) return;
    for (const colour of backdrop) {
      context.fillStyle = colour;
      context.fillRect(box.left - 1, box.top - 1, box.width + 2, box.height + 2);
    }
    const draw = (content: Content) => paintMarks(context, marksIn(inTheme(sourceOf(content), theme)), theme);
    const meshes = solid?.();
    draw(axes);
    if (meshes) context.drawImage(putPixels(meshes), clip.left, clip.top, clip.width, clip.height);
    draw([marks(), labels]);
    const { width, height } = this.draft;
    sized(canvas, width, height)
      .getContext("2d", { alpha: false, willReadFrequently: false })
      ?.putImageData(context.getImageData(0, 0, width, height), 0, 0);
  }

  clear(): void {
    render(null, this.element);
    sized(this.draft, 0, 0);
  }
}

function paint(canvas: HTMLCanvasElement, bitmap: Bitmap, box: Box): void {
  const { outline, sharp } = bitmap;
  canvas.style.imageRendering = sharp ? "pixelated" : "";
  if (!outline) return void putPixels(bitmap, canvas);
  // It is cut here, on the screen's pixels, because a CSS clip-path is worked again in every frame.
  const [across, down] = [box.width, box.height].map((side) => Math.ceil(side * devicePixelRatio));
  const context = contextOf(canvas, across, down);
  if (!context) return;
  const edge = new Path2D();
  for (const [u, v] of outline) edge.lineTo(u * across, v * down);
  context.clearRect(0, 0, across, down);
  context.save();
  context.clip(edge);
  context.drawImage(putPixels(bitmap), 0, 0, across, down);
  context.restore();
}

/** Pictures, each painted again only when its source or its size has changed. */
export class PictureLayer {
  readonly element = renderDetached(h("div", { class: LAYER }));
  private shown: { source: string; size: string }[] = [];

  show(pictures: Layers["images"], clip: Box): void {
    placeAt(this.element, clip);
    while (this.element.children.length > pictures.length) this.element.lastElementChild?.remove();
    this.shown = pictures.map(({ source, box }, index) => {
      const [last, size] = [this.shown[index], [box.width, box.height, devicePixelRatio].join()];
      if (source !== last?.source || size !== last.size) this.repaint(index, source, box);
      const within = { ...box, left: box.left - clip.left, top: box.top - clip.top };
      placeAt(this.element.children[index] as HTMLElement, within);
      return { source, size };
    });
  }

  private repaint(index: number, source: string, box: Box): void {
    const bitmap = bitmapIn(source);
    const tag = bitmap ? "canvas" : "img";
    let picture = this.element.children[index];
    if (picture?.localName !== tag) {
      const made = renderDetached(h(tag, { class: LAYER, "aria-hidden": true }));
      if (picture) picture.replaceWith(made);
      else this.element.append(made);
      picture = made;
    }
    if (bitmap) paint(picture as HTMLCanvasElement, bitmap, box);
    else Object.assign(picture, { alt: "", decoding: "sync", src: source });
  }
}
