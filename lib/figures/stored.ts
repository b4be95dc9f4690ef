import type { Figure } from "./figure";

/** The custom element that holds a figure in a page. */
export const TAG = "tristimulus-figure";

/** The JSON inside that element, and so inside saved notebooks. A page leaves other formats as pictures. */
export interface StoredFigure {
  format: 1;
  figure: Figure;
  /** The language in which a live figure is drawn again; English if absent. */
  language?: string;
}
