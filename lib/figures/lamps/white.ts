import { chromaticityColour } from "../../colour";
import { locusAt, nearestBlackBody, offLocus } from "../../colour/black-body";
import { clamp } from "../../colour/linear";
import { steps } from "../../colour/spectrum";
import { uv1960ToXy } from "../../colour/uv";
import { attempt } from "../../helpers/attempt";
import { once } from "../../helpers/once";
import { say } from "../../messages";
import { patchRow } from "../blocks/patch";
import { plane } from "../blocks/plane";
import type { Figure, Point2 } from "../figure";
import { type Live, liveFigure } from "../live/define";
import { formatNumber, formatPoint } from "../text";
import { THEME } from "../theme";

type State = { kelvin: number; duv: number };

const [COOLEST, HOTTEST, FURTHEST] = [2500, 10000, 0.015];

const scenery = once(() => ({
  locus: steps(70, 440, 10).map((mired) => locusAt(1e6 / mired)),
  rungs: [2500, 3000, 4000, 5000, 6500, 10000].map((kelvin) => ({
    kelvin,
    ends: [offLocus(kelvin, -FURTHEST), offLocus(kelvin, FURTHEST)],
  })),
}));

const placeOf = ({ kelvin, duv }: State) => offLocus(kelvin, duv) as unknown as Point2;

function draw(state: State): { figure: Figure; readout: string } {
  const text = say.lamps.white;
  const { locus, rungs } = scenery();
  const [lamp, nearest] = [placeOf(state), locusAt(state.kelvin)];
  const colours = [nearest, lamp].map((uv) => chromaticityColour(uv1960ToXy(uv)));
  const figure = plane({
    title: text.title,
    description: text.description,
    caption: text.caption,
    x: { title: { text: "u" }, range: [0.16, 0.3], showgrid: false },
    y: { title: { text: "v" }, range: [0.275, 0.385], showgrid: false },
    equalScales: true,
    size: [520, 410],
    shapes: patchRow(colours, [0.24, 0.297], [0.28, 0.305]),
    lines: [
      ...rungs.map(({ ends }) => ({ points: ends, colour: "muted" as const, width: 1 })),
      { points: locus, label: text.locus },
      { points: [nearest, lamp], colour: "purple", width: 3, label: text.duv },
    ],
    points: [{ at: lamp, colour: colours[1], size: 14 }],
    annotations: rungs.map(({ kelvin, ends: [, [x, y]] }) => ({
      text: `${kelvin}`,
      x,
      y,
      xshift: -6,
      yshift: 9,
      font: { size: 11, color: THEME.muted },
    })),
  });
  const mired = formatNumber(1e6 / state.kelvin, 0);
  return { figure, readout: text.readout(formatPoint(lamp, 4), formatPoint(uv1960ToXy(lamp)), mired) };
}

function movedTo(state: State, to: Point2): State {
  const nearest = attempt(() => nearestBlackBody(uv1960ToXy(to)));
  if (!nearest) return state;
  return {
    kelvin: 10 * Math.round(clamp(nearest.kelvin, COOLEST, HOTTEST) / 10),
    duv: Number(clamp(nearest.duv, -FURTHEST, FURTHEST).toFixed(3)),
  };
}

export const WHITE_EXPLORER: Live<State> = {
  name: "white-explorer",
  draw,
  controls: () => [
    {
      kind: "slider",
      key: "kelvin",
      label: say.lamps.white.temperature,
      min: COOLEST,
      max: HOTTEST,
      step: 10,
      unit: " K",
    },
    { kind: "slider", key: "duv", label: say.lamps.white.duv, min: -FURTHEST, max: FURTHEST, step: 0.001 },
    { kind: "point", label: say.lamps.lamp, step: 0.002, at: placeOf, move: movedTo },
  ],
};

/** A live figure: a lamp's white beside the Planckian locus, with its colour temperature and Duv. */
export function whiteExplorer(): Figure {
  return liveFigure(WHITE_EXPLORER, { kelvin: 4400, duv: 0.01 });
}
