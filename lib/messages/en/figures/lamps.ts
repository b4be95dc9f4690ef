export const lamps = {
  lamp: "Lamp",
  balance: {
    title: "Setting a camera's white",
    description:
      "A photograph and a grey card, under a coloured lamp. Both have a cast, orange or blue, until the camera is set to the lamp's colour temperature.",
    caption: "The lamp's effect on the photograph is simulated.",
    card: "A grey card under the same lamp",
    setting: "Camera's setting",
    unknown: (number: number) => `Unknown ${number}`,
    readout: (pixel: string, chroma: string) => `The card's pixel is ${pixel}. Its chroma is ${chroma}.`,
  },
  adaptation: {
    title: "How good is the correction?",
    description:
      "A chart of 24 split patches. The left half of each is a surface in daylight. The right half is the same surface under a lamp, after a correction for the lamp's white.",
    caption: "Left half of each patch: in daylight. Right half: under the lamp, then corrected.",
    method: "Gains on",
    methods: {
      none: "Nothing",
      xyzScaling: "X, Y and Z",
      vonKries: "Cones (von Kries)",
      bradford: "Bradford",
    },
    lamps: { filament: "Filament", phosphor: "White LED", threeLeds: "Three LEDs" },
    readout: (mean: string, worst: string) =>
      `The halves differ by ΔE = ${mean} on average, and by ${worst} at worst, in the framed patch.`,
  },
  uniform: {
    title: "From xy to u′v′",
    description:
      "The outline of the chromaticity diagram, with MacAdam's 25 ellipses. In xy the green ones are far larger than the blue ones. In u′v′ the greens shrink, the blues grow, and the ellipses are more alike.",
    caption: "The ellipses are drawn ten times their size.",
    slider: "From xy to u′v′",
    readout: (ratio: string) => `The longest radius of any ellipse is ${ratio} times the shortest.`,
  },
  white: {
    title: "Colour temperature and Duv",
    description:
      "The curve of the black bodies in the uv diagram, crossed at right angles by lines of equal temperature. A lamp lies off the curve, joined to the nearest point of it.",
    caption:
      "The patch has the nearest black body on the left, and the lamp on the right. The cross lines are in kelvin.",
    locus: "Planckian locus",
    temperature: "Temperature",
    duv: "Duv",
    readout: (uv: string, xy: string, mired: string) => `(u, v) = ${uv}, (x, y) = ${xy}, ${mired} mireds.`,
  },
  rendering: {
    title: "A lamp against its reference",
    description:
      "The spectra of a lamp and of a reference light with the same colour temperature. Above them are nine test colours, under the reference and under the lamp.",
    caption: "Upper row: the test colours under the reference. Lower row: under the lamp.",
    reference: "Reference",
    report: (kelvin: number, duv: string, Ra: string, R9: string) =>
      `${kelvin} K, Duv = ${duv}, Ra = ${Ra}, R9 = ${R9}.`,
    readout: (kelvin: number, Ra: string, R9: string, efficacy: number) =>
      `Always ${kelvin} K. Ra = ${Ra}, R9 = ${R9}, and ${efficacy} lumens for each watt of light.`,
  },
};
