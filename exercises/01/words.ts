import { words } from "../../lib/text/language";

export const text = words({
  en: {
    original: "The original",
    yours: "Yours",
    power: "Power",
    totals: (original: string, yours: string) => `XYZ of the original: ${original}. XYZ of yours: ${yours}.`,
    yourSpectra: (n: number) => `Your spectra for n = ${n}`,
  },
  // follows en 99b1f851
  "pt-BR": {
    original: "O original",
    yours: "O seu",
    power: "Potência",
    totals: (original, yours) => `XYZ do original: ${original}. XYZ do seu: ${yours}.`,
    yourSpectra: (n) => `Seus espectros para n = ${n}`,
  },
});
