import {
  chromaticity,
  deltaE76,
  ILLUMINANTS,
  labToSrgb,
  spectrumToXyz,
  spectrumToXyz10,
  xyzToLab,
} from "../../colour";
import { ledMixture, ledsMatching } from "../../colour/lamps";
import { scale } from "../../colour/linear";
import { once } from "../../helpers/once";
import { say } from "../../messages";
import { overlaid, patchRow } from "../blocks/patch";
import type { Figure, Range } from "../figure";
import { spectrumPlot } from "../light/spectrum-plot";
import { type Live, liveFigure } from "../live/define";
import { formatNumber } from "../text";
import { atUnitHeight, ledSliders, type ThreeLeds } from "./three-leds";

/** The patches are drawn as greys, which leaves the screen room to tint them. */
const SHOWN_LUMINANCE = 0.6;
const FIELDS: Range[] = [
  [395, 540],
  [560, 705],
];

const observers = once(() =>
  [spectrumToXyz, spectrumToXyz10].map((measure) => ({ measure, white: measure(ILLUMINANTS.D65) })),
);

function draw({ blue, green, red, width }: ThreeLeds): { figure: Figure; readout: string } {
  const text = say.eyes.observers;
  const lamp = ledMixture(ledsMatching(observers()[0].white, [blue, green, red], width), width);
  const labsAt = (Y: number) =>
    observers().map(({ measure, white }) =>
      [white, measure(lamp)].map((xyz) => xyzToLab(scale(xyz, Y / white[1]), chromaticity(white))),
    );
  const plot = spectrumPlot(
    [
      { spectrum: atUnitHeight(ILLUMINANTS.D65), label: text.daylight, colour: "ink", dash: "dash" },
      { spectrum: atUnitHeight(lamp), label: text.projector, colour: "purple", dash: "solid" },
    ],
    {
      title: text.title,
      description: text.description,
      caption: text.caption,
      range: [390, 710],
      y: {
        title: say.figure.power,
        range: [0, 1.7],
        ticks: [0, 0.5, 1].map((at) => ({ at, label: `${at}` })),
      },
    },
  );
  const figure = overlaid(
    plot,
    labsAt(SHOWN_LUMINANCE).flatMap((labs, i) => patchRow(labs.map(labToSrgb), FIELDS[i], [1.08, 1.52])),
    FIELDS.map(([left, right], i) => ({ text: text.field([2, 10][i]), x: (left + right) / 2, y: 1.61 })),
  );
  const [small, wide] = labsAt(1).map(([one, other]) => formatNumber(deltaE76(one, other), 1));
  return { figure, readout: text.readout(small, wide) };
}

export const TWO_OBSERVERS: Live<ThreeLeds> = {
  name: "two-observers",
  draw,
  controls: () => ledSliders({ blue: [440, 470], green: [515, 550], red: [605, 650], width: [5, 60] }),
};

/** A live figure: a projector whose white matches daylight for the 2° observer, as the 10° observer sees it. */
export function twoObservers(): Figure {
  return liveFigure(TWO_OBSERVERS, { blue: 445, green: 545, red: 620, width: 10 });
}
