import {
  type Adaptation,
  adaptToWhite,
  COLOUR_CHECKER,
  deltaE76,
  displayColour,
  ILLUMINANTS,
  ledLamp,
  type Spectrum,
  spectrumToXy,
  surfaceToXyz,
  WHITES,
  xyzToLab,
} from "../../colour";
import { total } from "../../colour/linear";
import { once } from "../../helpers/once";
import { say } from "../../messages";
import { patch, patchRow } from "../blocks/patch";
import { canvas } from "../blocks/plane";
import type { Figure } from "../figure";
import { type Live, liveFigure } from "../live/define";
import { formatNumber } from "../text";
import { THEME } from "../theme";

const chartUnder = (light: () => Spectrum) =>
  once(() => ({
    white: spectrumToXy(light()),
    colours: Object.values(COLOUR_CHECKER).map((surface) => surfaceToXyz(surface, light())),
  }));

const CHARTS = {
  filament: chartUnder(() => ILLUMINANTS.A),
  phosphor: chartUnder(() => ledLamp("B1")),
  threeLeds: chartUnder(() => ledLamp("RGB1")),
};
const inDaylight = chartUnder(() => ILLUMINANTS.D65);

const METHODS = ["none", "xyzScaling", "vonKries", "bradford"] as const;

type State = { lamp: keyof typeof CHARTS; method: Adaptation | "none" };

const [ACROSS, DOWN, GAP] = [70, 52, 6];

function draw({ lamp, method }: State): { figure: Figure; readout: string } {
  const text = say.lamps.adaptation;
  const { white, colours } = CHARTS[lamp]();
  const pairs = colours.map((xyz, i) => [
    inDaylight().colours[i],
    method === "none" ? xyz : adaptToWhite(xyz, white, WHITES.D65, method),
  ]);
  const errors = pairs.map(([one, other]) => deltaE76(xyzToLab(one), xyzToLab(other)));
  const worst = Math.max(...errors);
  const shapes = pairs.flatMap((pair, i) => {
    const [left, top] = [(i % 6) * ACROSS + GAP / 2, (4 - Math.floor(i / 6)) * DOWN - GAP / 2];
    const [right, bottom] = [left + ACROSS - GAP, top - DOWN + GAP];
    const halves = patchRow(pair.map(displayColour), [left, right], [bottom, top]);
    if (errors[i] < worst) return halves;
    const frame = patch([left - 2, right + 2], [bottom - 2, top + 2]);
    return [...halves, { ...frame, line: { color: THEME.ink, width: 2 } }];
  });
  const { title, description, caption } = text;
  return {
    figure: canvas([6 * ACROSS, 4 * DOWN], { title, description, caption, shapes }),
    readout: text.readout(formatNumber(total(errors) / errors.length, 1), formatNumber(worst, 1)),
  };
}

export const ADAPTATION_CHART: Live<State> = {
  name: "adaptation-chart",
  draw,
  controls() {
    const { method, methods, lamps } = say.lamps.adaptation;
    return [
      {
        kind: "select",
        key: "method",
        label: method,
        options: METHODS.map((value) => ({ value, label: methods[value] })),
      },
      {
        kind: "select",
        key: "lamp",
        label: say.lamps.lamp,
        options: Object.entries(lamps).map(([value, label]) => ({ value, label })),
      },
    ];
  },
};

/** A live figure: 24 surfaces in daylight, beside the same surfaces under a lamp and adapted by a method of your choice. */
export function adaptationChart(): Figure {
  return liveFigure<State>(ADAPTATION_CHART, { lamp: "filament", method: "none" });
}
