import {
  adaptToWhite,
  chromaticity,
  displayColour,
  integrateSpectrum,
  LUMENS_PER_WATT,
  referenceLight,
  scaleSpectrum,
  type Spectrum,
  spectrumToXy,
  spectrumToXyz,
  WHITES,
  xyToDuv,
  xyToTemperature,
} from "../../colour";
import { ledMixture, ledsMatching } from "../../colour/lamps";
import { scale } from "../../colour/linear";
import { generalIndex, indicesOf, type TestColours, testColoursUnder } from "../../colour/rendering";
import { steps } from "../../colour/spectrum";
import { interpolate } from "../../colour/table";
import { once } from "../../helpers/once";
import { say } from "../../messages";
import { overlaid, patchRow } from "../blocks/patch";
import { ledSliders, type ThreeLeds } from "../eyes/three-leds";
import type { Figure, Range } from "../figure";
import { spectrumPlot } from "../light/spectrum-plot";
import { type Live, liveFigure } from "../live/define";
import { drawable } from "../show";
import { formatNumber } from "../text";

const RANGE: Range = [380, 740];
const SHOWN = 9;
const DESIGNED_KELVIN = 3000;

interface Lit {
  /** With its tallest value in the plot at 1. */
  shape: Spectrum;
  test: TestColours;
}

function lit(light: Spectrum): Lit {
  const test = testColoursUnder(light);
  const shown = steps(RANGE[0], RANGE[1], 1).map((nm) => interpolate(light, nm));
  return { test, shape: scaleSpectrum(light, 1 / Math.max(...shown)) };
}

/** As an eye that has adapted to the light sees them. */
const asSeen = ({ white, colours }: TestColours) =>
  colours
    .slice(0, SHOWN)
    .map((xyz) => displayColour(adaptToWhite(scale(xyz, 0.01), chromaticity(white), WHITES.D65)));

function compared(lamp: Lit, reference: Lit, note: (Ra: string, R9: string) => string) {
  const text = say.lamps.rendering;
  const indices = indicesOf(lamp.test, reference.test);
  const plot = spectrumPlot(
    [
      { spectrum: reference.shape, label: text.reference, colour: "ink", dash: "dash" },
      { spectrum: lamp.shape, label: say.lamps.lamp, colour: "purple", dash: "solid" },
    ],
    {
      title: text.title,
      description: text.description,
      range: RANGE,
      y: {
        title: say.figure.power,
        range: [0, 1.8],
        ticks: [0, 0.5, 1].map((at) => ({ at, label: `${at}` })),
      },
    },
  );
  const across: Range = [RANGE[0] + 4, RANGE[1]];
  const numbers = Array.from({ length: SHOWN }, (_, i) => ({
    text: `${i + 1}`,
    x: across[0] + ((i + 0.5) * (across[1] - across[0])) / SHOWN,
    y: 1.72,
  }));
  const patches = [
    ...patchRow(asSeen(reference.test), across, [1.36, 1.63]),
    ...patchRow(asSeen(lamp.test), across, [1.09, 1.36]),
  ];
  return {
    figure: overlaid(plot, patches, numbers),
    readout: note(formatNumber(generalIndex(indices), 1), formatNumber(indices[8], 0)),
  };
}

/**
 * A whitish lamp's spectrum, and nine test colours under it and under its reference light. The caption gives its
 * colour temperature, Duv, Ra and R9.
 *
 * @example lampReport(ledLamp("B1"))
 */
export function lampReport(lamp: Spectrum): Figure {
  const xy = spectrumToXy(lamp);
  const kelvin = xyToTemperature(xy);
  const { figure, readout } = compared(lit(lamp), lit(referenceLight(kelvin)), (Ra, R9) =>
    say.lamps.rendering.report(Math.round(kelvin), formatNumber(xyToDuv(xy), 4), Ra, R9),
  );
  return drawable({ ...figure, caption: `${readout} ${say.lamps.rendering.caption}` });
}

const filament = once(() => {
  const light = referenceLight(DESIGNED_KELVIN);
  return { ...lit(light), xyz: spectrumToXyz(light) };
});

function draw({ blue, green, red, width }: ThreeLeds): { figure: Figure; readout: string } {
  const lamp = ledMixture(ledsMatching(filament().xyz, [blue, green, red], width), width);
  const efficacy = Math.round((LUMENS_PER_WATT * filament().xyz[1]) / integrateSpectrum(lamp));
  return compared(lit(lamp), filament(), (Ra, R9) =>
    say.lamps.rendering.readout(DESIGNED_KELVIN, Ra, R9, efficacy),
  );
}

export const LAMP_DESIGNER: Live<ThreeLeds> = {
  name: "lamp-designer",
  draw,
  controls: () => ledSliders({ blue: [430, 475], green: [515, 555], red: [600, 660], width: [10, 60] }),
};

/** A live figure: three LEDs that you tune, always mixed to the white of a filament, and how they render colours. */
export function lampDesigner(): Figure {
  return liveFigure(LAMP_DESIGNER, { blue: 445, green: 530, red: 635, width: 25 });
}
