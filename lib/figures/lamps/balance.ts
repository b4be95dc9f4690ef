import {
  adaptationMatrix,
  encodeSrgb,
  labToLch,
  type PhotographName,
  rgbToXyzMatrix,
  SRGB,
  srgbToLab,
  WHITES,
  xyzToRgbMatrix,
} from "../../colour";
import { blackBodyXy } from "../../colour/black-body";
import { clamp, multiply, transform } from "../../colour/linear";
import { decodeSrgbPixels, lightToSrgbBytes, transformPixels } from "../../colour/pixels";
import { say } from "../../messages";
import { patchRow } from "../blocks/patch";
import { perPhotograph, photographFigure, photographMenu, requirePhotograph } from "../blocks/photograph";
import type { Figure } from "../figure";
import { type Live, liveFigure } from "../live/define";
import { formatNumber, formatPoint } from "../text";

/** The temperatures that the reader is to find. */
const LAMPS = { first: 3000, second: 4300, third: 9000 };

/** `kelvin` is the white that the camera is set for. */
type State = { photo: PhotographName; lamp: keyof typeof LAMPS; kelvin: number };

const CARD = [0.4, 0.4, 0.4];

const prepared = perPhotograph((pixels) => ({ light: decodeSrgbPixels(pixels), room: pixels.slice() }));

function draw({ photo, lamp, kelvin }: State): { figure: Figure; readout: string } {
  const text = say.lamps.balance;
  const matrix = [
    xyzToRgbMatrix(SRGB),
    adaptationMatrix(blackBodyXy(kelvin), WHITES.D65),
    adaptationMatrix(WHITES.D65, blackBodyXy(LAMPS[lamp])),
    rgbToXyzMatrix(SRGB),
  ].reduce(multiply);
  const { light, room } = prepared(photo);
  const bytes = lightToSrgbBytes(transformPixels(matrix, light, room));
  const card = encodeSrgb(transform(matrix, CARD).map((amount) => clamp(amount)));
  const figure = photographFigure(photo, new Uint8ClampedArray(bytes.buffer), {
    title: text.title,
    description: text.description,
    caption: text.caption,
    foot: 52,
    shapes: patchRow([card], [1, 120], [2, 44]),
    annotations: [{ text: text.card, x: 130, y: 23, xanchor: "left" }],
  });
  return {
    figure,
    readout: text.readout(formatPoint(card, 2), formatNumber(labToLch(srgbToLab(card))[1], 1)),
  };
}

export const WHITE_BALANCE: Live<State> = {
  name: "white-balance",
  draw,
  controls: () => [
    {
      kind: "slider",
      key: "kelvin",
      label: say.lamps.balance.setting,
      min: 2300,
      max: 10000,
      step: 100,
      unit: " K",
    },
    {
      kind: "select",
      key: "lamp",
      label: say.lamps.lamp,
      options: Object.keys(LAMPS).map((value, i) => ({ value, label: say.lamps.balance.unknown(i + 1) })),
    },
    photographMenu(),
  ],
};

/** A live figure: a photograph under a lamp of unknown colour temperature, and the camera's white balance. */
export function whiteBalanceBench(photo: PhotographName = "portrait"): Figure {
  requirePhotograph(photo);
  return liveFigure<State>(WHITE_BALANCE, { photo, lamp: "first", kelvin: 6500 });
}
