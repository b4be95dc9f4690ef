import { words } from "../../lib/text/language";

export const text = words({
  en: {
    colours: { vivid: "Your vivid colour", dark: "Your dark colour", neutral: "Your neutral" },
    sensitivity: "Sensitivity (peak = 1)",
    yourPeak: (cone: string) => `your ${cone}`,
    light: "Light",
    absorbed: "Units absorbed",
    testLight: (nm: number) => `The first, at ${nm} nm`,
    yourLight: (nm: number) => `Yours, at ${nm} nm`,
  },
  // follows en 994935cf
  "pt-BR": {
    colours: { vivid: "Sua cor viva", dark: "Sua cor escura", neutral: "Sua cor neutra" },
    sensitivity: "Sensibilidade (pico = 1)",
    yourPeak: (cone) => `seu ${cone}`,
    light: "Luz",
    absorbed: "Unidades absorvidas",
    testLight: (nm) => `A primeira, em ${nm} nm`,
    yourLight: (nm) => `A sua, em ${nm} nm`,
  },
});
