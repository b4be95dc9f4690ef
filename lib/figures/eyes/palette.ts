import { deltaE76, dichromatView, type RGB, srgbToLab } from "../../colour";
import { DICHROMATS } from "../../colour/dichromats";
import { requireList, requireUnit } from "../../colour/validate";
import { say } from "../../messages";
import { patchRow } from "../blocks/patch";
import { canvas } from "../blocks/plane";
import type { Annotation, Figure, Range } from "../figure";
import { THEME } from "../theme";

export const VIEWERS = ["normal", ...DICHROMATS] as const;
export type Viewer = (typeof VIEWERS)[number];

const [WIDTH, ROW, TOP] = [400, 76, 20];

export const seenBy = (viewer: Viewer, rgb: RGB): RGB =>
  viewer === "normal" ? rgb : dichromatView(rgb, viewer);

/** The places of the two colours that look most alike to a viewer, and their ΔE. */
export function closestPair(colours: readonly RGB[], viewer: Viewer): { places: number[]; gap: number } {
  const labs = colours.map((rgb) => srgbToLab(seenBy(viewer, rgb)));
  const pairs = labs.flatMap((lab, k) =>
    labs.slice(0, k).map((other, i) => ({ places: [i, k], gap: deltaE76(other, lab) })),
  );
  return pairs.reduce((best, next) => (next.gap < best.gap ? next : best), { places: [], gap: Infinity });
}

/**
 * Some encoded sRGB colours on a page, as they look with three cone types and to each kind of dichromat. Each row
 * names its two closest colours, counted from 1, and their ΔE of 1976.
 *
 * @example paletteViews([[0.8, 0.3, 0.2], [0.4, 0.55, 0.15]], [1, 1, 1])
 */
export function paletteViews(colours: readonly RGB[], page: RGB = [1, 1, 1]): Figure {
  requireList(colours, "[[R, G, B], [R, G, B], …]");
  [...colours, page].forEach((rgb) => requireUnit(rgb, "[R, G, B]"));
  const text = say.eyes.palette;
  const pitch = (WIDTH - 10) / colours.length;
  const across = (i: number): Range => [5 + (i + 0.08) * pitch, 5 + (i + 0.92) * pitch];
  const rows = VIEWERS.map((viewer, row) => {
    const bottom = TOP + (VIEWERS.length - 1 - row) * ROW;
    const { places, gap } = closestPair(colours, viewer);
    const closest =
      places.length > 0
        ? text.closest(places[0] + 1, places[1] + 1, (Math.floor(10 * gap) / 10).toFixed(1))
        : "";
    const [name, y] = [say.eyes.names[viewer], bottom + 61];
    const [ground] = patchRow([seenBy(viewer, page)], [1, WIDTH - 1], [bottom, bottom + 50]);
    const patches = colours.flatMap((rgb, i) =>
      patchRow([seenBy(viewer, rgb)], across(i), [bottom + 8, bottom + 42]),
    );
    const notes: Annotation[] = [
      { text: name, x: 0, y, xanchor: "left" },
      { text: closest, x: WIDTH, y, xanchor: "right" },
    ];
    return {
      shapes: [{ ...ground, line: { color: THEME.rule, width: 1 } }, ...patches],
      notes,
      said: `${name}: ${closest}.`,
    };
  });
  const numbers = colours.map((_, i) => ({ text: `${i + 1}`, x: 5 + (i + 0.5) * pitch, y: TOP / 2 }));
  return canvas([WIDTH, TOP + VIEWERS.length * ROW], {
    title: text.title,
    description: [text.description, ...rows.map(({ said }) => said)].join(" "),
    shapes: rows.flatMap(({ shapes }) => shapes),
    annotations: [...rows.flatMap(({ notes }) => notes), ...numbers],
  });
}
