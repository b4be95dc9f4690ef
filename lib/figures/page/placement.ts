import type { Figure } from "../figure";
import { type Frame, frameOf } from "../frame";
import { fitted } from "../header";

/** A schematic's labels are placed by hand, and run into one another below this share of its width. */
const TIGHTEST_SCHEMATIC = 0.8;

export interface Placement {
  /** The figure as Plotly lays it out. */
  figure: Figure;
  /** By how much that drawing, text and all, is then reduced. */
  scale: number;
}

export function placement(figure: Figure, pageWidth: number): Placement {
  const { width, xaxis, yaxis, annotations } = figure.layout;
  const isSchematic = xaxis?.visible === false && yaxis?.visible === false && Boolean(annotations?.length);
  const least = isSchematic ? Math.floor(width * TIGHTEST_SCHEMATIC) : 0;
  return { figure: fitted(figure, Math.max(pageWidth, least)), scale: Math.min(1, pageWidth / least) };
}

/** The frame of a placed figure, in the page's pixels. */
export function frameOnPage({ figure, scale }: Placement): Frame {
  const frame = frameOf(figure.layout);
  return {
    left: frame.left * scale,
    top: frame.top * scale,
    width: frame.width * scale,
    height: frame.height * scale,
    toData: ([u, v]) => frame.toData([u / scale, v / scale]),
    toPixel(point) {
      const [u, v] = frame.toPixel(point);
      return [u * scale, v * scale];
    },
  };
}
