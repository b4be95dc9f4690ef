import type { RGB } from "../../colour";
import type { Annotation, Figure, Range, Shape } from "../figure";
import { THEME } from "../theme";
import { css } from "./paint";

/** A rectangle with a thin edge that keeps it apart from the page. Without a colour it is only a frame. */
export function patch([x0, x1]: Range, [y0, y1]: Range, colour?: RGB): Shape {
  const fill = colour && { fillcolor: css(colour) };
  return { type: "rect", x0, x1, y0, y1, line: { color: THEME.rule, width: 1 }, ...fill };
}

/** Patches that touch, filling a rectangle from left to right. With no line between them, a small difference shows. */
export function patchRow(colours: readonly RGB[], [left, right]: Range, [y0, y1]: Range): Shape[] {
  const edge = (i: number) => left + ((right - left) * i) / colours.length;
  return colours.map((colour, i) => {
    const fillcolor = css(colour);
    return {
      type: "rect",
      x0: edge(i),
      x1: edge(i + 1),
      y0,
      y1,
      fillcolor,
      line: { color: fillcolor, width: 1 },
    };
  });
}

/** A figure with more shapes and text. */
export function overlaid(
  figure: Figure,
  shapes: readonly Shape[],
  annotations: readonly Annotation[],
): Figure {
  const { layout } = figure;
  return {
    ...figure,
    layout: {
      ...layout,
      shapes: [...(layout.shapes ?? []), ...shapes],
      annotations: [...(layout.annotations ?? []), ...annotations],
    },
  };
}
