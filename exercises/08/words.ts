import { words } from "../../lib/text/language";

/** Labels in the verdicts' figures. */
export const say = words({
  en: {
    film: "Film",
    monitor: "Monitor",
    white: "White",
    target: "Wanted",
    yourOutline: "Your outline",
    yourColour: "Your colour",
    yourMixture: "Your weights mix this",
    colour: (number: number) => `Colour ${number}`,
  },
  // follows en a5a2729c
  "pt-BR": {
    film: "Filme",
    monitor: "Monitor",
    white: "Branco",
    target: "Desejada",
    yourOutline: "Seu contorno",
    yourColour: "Sua cor",
    yourMixture: "Mistura dos seus pesos",
    colour: (number) => `Cor ${number}`,
  },
});
