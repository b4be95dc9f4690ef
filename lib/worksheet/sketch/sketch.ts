// A diagram to draw on: black lines at a fixed size in millimetres, so that a ruler can be used on it.
export type Point = readonly number[];

export interface Axis {
  title: string;
  range: readonly [low: number, high: number];
  /** Its length on paper. */
  millimetres: number;
  /** The distance between numbered grid lines. */
  step: number;
  /** How many spaces the fine grid cuts each step into. */
  divisions?: number;
  /** The number printed at a value, where it is not the value. */
  numeral?(value: number): number;
}

export type Mark =
  | { line: readonly Point[]; style?: "dashed" | "dotted" | "faint" }
  | { point: Point; label?: string }
  | { text: string; at: Point };

export interface Sketch {
  /** For those who cannot see it. */
  description: string;
  x: Axis;
  y: Axis;
  /** The axes only set the scale: neither they nor a grid are drawn. */
  bare?: boolean;
  marks: readonly Mark[];
}
