import { words } from "../../lib/text/language";

export const text = words({
  en: {
    diagram: "The chromaticity diagram in outline, on a grid, with wavelengths in nanometres along the locus",
    twoViews: "A grid with R across, G upwards and B downwards",
    belowAndAbove: "B below the axis, G above it",
    axes: "R, G and B axes from 0 to 1, seen obliquely",
    hexagons: "The two cubes seen down the grey diagonal, as hexagons",
    cones: "The sensitivities of the S, M and L cones against wavelength",
    wavelength: "Wavelength (nm)",
    sensitivity: "Relative sensitivity",
    white: "white",
    colour: "colour",
  },
  // follows en 3a21db7f
  "pt-BR": {
    diagram:
      "O contorno do diagrama de cromaticidade, sobre uma grade, com os comprimentos de onda em nanômetros",
    twoViews: "Uma grade com R na horizontal, G para cima e B para baixo",
    belowAndAbove: "B abaixo do eixo, G acima",
    axes: "Os eixos R, G e B de 0 a 1, em vista oblíqua",
    hexagons: "Os dois cubos vistos ao longo da diagonal dos cinzas, como hexágonos",
    cones: "As sensibilidades dos cones S, M e L em função do comprimento de onda",
    wavelength: "Comprimento de onda (nm)",
    sensitivity: "Sensibilidade relativa",
    white: "branco",
    colour: "cor",
  },
});
