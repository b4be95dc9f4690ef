import { words } from "../../text/language";

export const dominantWords = words({
  en: {
    title: "Dominant wavelength and purity",
    colour: "Colour",
    white: "White",
    complement: "Complement",
    nm: (wavelength: string) => `${wavelength} nm`,
    forward: "Through the colour",
    backward: "Opposite ray",
    purples: "Edge of the purples",
    yourAnswer: (wavelength: string) => `Your ${wavelength} nm`,

    explorer:
      "The chromaticity diagram with a movable colour and a movable white. A ray from the white through the colour meets the border, and the opposite ray carries the complement of equal purity.",
    help: "Drag either ring, or focus it and use the arrow keys. The square is the complement of equal purity.",
    places: (colour: string, white: string) => `Colour ${colour}, white ${white}`,
    dominant: (wavelength: string) => `Dominant wavelength: ${wavelength} nm`,
    noDominant: "Dominant wavelength: none, this is a purple",
    complementary: (wavelength: string) => `Complementary wavelength: ${wavelength} nm`,
    noComplementary: "Complementary wavelength: none, a purple is opposite",
    purity: (near: string, far: string, purity: string) => `Purity: ${near} / ${far} = ${purity}`,
    equalPurity: (point: string) => `Complement of equal purity: ${point}`,
    isWhite: "The colour is the white itself: it has purity 0 and no wavelength.",
  },
  // follows en 02c5cad9
  "pt-BR": {
    title: "Comprimento de onda dominante e pureza",
    colour: "Cor",
    white: "Branco",
    complement: "Complementar",
    nm: (wavelength) => `${wavelength} nm`,
    forward: "Passando pela cor",
    backward: "Semirreta oposta",
    purples: "Limite dos púrpuras",
    yourAnswer: (wavelength) => `Seus ${wavelength} nm`,

    explorer:
      "O diagrama de cromaticidade com uma cor e um branco móveis. Uma semirreta sai do branco, passa pela cor e encontra a borda; na semirreta oposta fica a complementar de mesma pureza.",
    help: "Arraste um dos anéis, ou selecione-o e use as setas. O quadrado é a complementar de mesma pureza.",
    places: (colour, white) => `Cor ${colour}, branco ${white}`,
    dominant: (wavelength) => `Comprimento de onda dominante: ${wavelength} nm`,
    noDominant: "Comprimento de onda dominante: não há, é um púrpura",
    complementary: (wavelength) => `Comprimento de onda complementar: ${wavelength} nm`,
    noComplementary: "Comprimento de onda complementar: não há, o oposto é um púrpura",
    purity: (near, far, purity) => `Pureza: ${near} / ${far} = ${purity}`,
    equalPurity: (point) => `Complementar de mesma pureza: ${point}`,
    isWhite: "A cor é o próprio branco: tem pureza 0 e nenhum comprimento de onda.",
  },
});
