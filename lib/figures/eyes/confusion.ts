import {
  chromaticity,
  confusionPoint,
  type Dichromat,
  dichromatView,
  encodeSrgb,
  gamutWeights,
  type LinearRGB,
  rgbToXyz,
  SRGB,
  xyzToLms,
  xyzToRgb,
} from "../../colour";
import { DICHROMATS, unseenChange } from "../../colour/dichromats";
import { add, distance, lerp, scale, sum, total } from "../../colour/linear";
import { requireOneOf } from "../../colour/validate";
import { say } from "../../messages";
import { overlaid, patchRow } from "../blocks/patch";
import { chromaticityDiagram } from "../diagram/chromaticity";
import { FIXED_RANGE } from "../diagram/inside";
import type { Figure, Point2, Range } from "../figure";
import { type Live, liveFigure } from "../live/define";
import { formatNumber, formatPoint } from "../text";
import { dichromatMenu } from "./menu";

type State = { dichromat: Dichromat; x: number; y: number };

/** The largest channel of the dragged colour, which leaves room to brighten it along its line. */
const DRIVE = 0.4;
const STRIPS: Range = [0.47, 0.81];

/** The confusion line through a point, long enough to cross the diagram. */
export function confusionLine(dichromat: Dichromat, through: readonly number[]): number[][] {
  const from = confusionPoint(dichromat);
  return [from, lerp(from, through, 2 / distance(from, through))];
}

/** The two ends of the run of screen colours that differ from this one only for the missing cones, leftmost first. */
function runThrough(rgb: LinearRGB, dichromat: Dichromat): LinearRGB[] {
  const unseen = xyzToRgb(unseenChange(dichromat), SRGB);
  const limits = rgb.map((light, i) => [-light / unseen[i], (1 - light) / unseen[i]].sort((a, b) => a - b));
  const ends = [Math.max(...limits.map(([low]) => low)), Math.min(...limits.map(([, high]) => high))];
  const xOf = (end: LinearRGB) => chromaticity(rgbToXyz(end, SRGB))[0];
  return ends.map((t) => add(rgb, scale(unseen, t))).sort((a, b) => xOf(a) - xOf(b));
}

function draw({ dichromat, x, y }: State): { figure: Figure; readout: string } {
  const text = say.eyes.confusion;
  const amounts = xyzToRgb([x, y, 1 - x - y], SRGB).map((light) => Math.max(0, light));
  const [first, last] = runThrough(scale(amounts, DRIVE / Math.max(...amounts)), dichromat);
  const run = [0, 0.25, 0.5, 0.75, 1].map((t) => encodeSrgb(lerp(first, last, t)));
  const ends = [first, last].map((rgb) => rgbToXyz(rgb, SRGB));
  const diagram = chromaticityDiagram({
    title: text.title,
    description: text.description,
    range: FIXED_RANGE,
    lines: [{ points: confusionLine(dichromat, [x, y]), label: text.line }],
    points: [
      ...ends.map((xyz) => ({ at: chromaticity(xyz), symbol: "square" as const, size: 8 })),
      { at: [x, y], size: 14 },
    ],
  });
  const figure = overlaid(
    diagram,
    [
      ...patchRow(run, STRIPS, [0.77, 0.835]),
      ...patchRow(
        run.map((rgb) => dichromatView(rgb, dichromat)),
        STRIPS,
        [0.64, 0.705],
      ),
    ],
    [
      { text: say.eyes.names.normal, x: STRIPS[1], y: 0.86, xanchor: "right" },
      { text: say.eyes.names[dichromat], x: STRIPS[1], y: 0.73, xanchor: "right" },
    ],
  );
  const [from, to] = ends.map((xyz) => formatPoint(xyzToLms(xyz)));
  const [one, other] = ends.map(([, Y]) => formatNumber(Y));
  return { figure, readout: text.readout(from, to, one, other) };
}

/** A point pulled onto the screen's triangle, if it is outside. */
function onScreen(to: Point2): { x: number; y: number } {
  const weights = gamutWeights([...to], SRGB).map((weight) => Math.max(0, weight));
  const point = sum(
    [SRGB.red, SRGB.green, SRGB.blue].map((corner, i) => scale(corner, weights[i] / total(weights))),
  );
  const [x, y] = point.map((value) => Number(value.toFixed(3)));
  return { x, y };
}

export const CONFUSION_LINES: Live<State> = {
  name: "confusion-lines",
  draw,
  controls: () => [
    dichromatMenu(),
    {
      kind: "point",
      label: say.eyes.confusion.handle,
      step: 0.01,
      at: ({ x, y }) => [x, y],
      move: (state, to) => ({ ...state, ...onScreen(to) }),
    },
  ],
};

/** A live figure: the confusion line through a colour that you drag, and the screen's colours along it. */
export function confusionExplorer(dichromat: Dichromat = "protan"): Figure {
  requireOneOf(dichromat, "dichromat", DICHROMATS);
  return liveFigure(CONFUSION_LINES, { dichromat, x: 0.42, y: 0.44 });
}
