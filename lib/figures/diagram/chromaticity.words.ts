import { words } from "../../text/language";

export const diagramWords = words({
  en: {
    title: "CIE 1931 chromaticity diagram",
    kind: "The horseshoe of spectral colours in the xy plane, closed by the purple line and filled with colour.",
    outline: "The outline of the horseshoe of spectral colours in the xy plane, closed by the purple line.",
    purpleLine: "purple line",
    screen: "Limit of an sRGB screen",
    numbers: "Numbers round the edge are wavelengths in nm.",
    approximate:
      "Colours beyond an sRGB screen's reach, including the whole edge, are drawn paler than they are.",
    offChart: (points: string) => `Too far away to draw: ${points}.`,
    triangle: (name: string, corners: string) => `${name}, a triangle with corners ${corners}`,
    gamut: (number: number) => `Gamut ${number}`,

    mixtureTitle: "Mixing lights",
    light: (number: number) => `Light ${number}`,
    weighted: (name: string, share: string) => `${name}: ${share}%`,
    mixture: "Mixture",
    lever:
      "Percentages and disc areas are the lights' shares of the weight, X + Y + Z. The mixture is where they balance.",
    yourAnswer: "Your answer",

    complementTitle: "A colour and its complement",
    colour: "Colour",
    white: "White",
    complement: "Complement",
    unreal: "This complement lies outside the horseshoe, so no real light has it.",
  },
  // follows en 75b57636
  "pt-BR": {
    title: "Diagrama de cromaticidade CIE 1931",
    kind: "A ferradura das cores espectrais no plano xy, fechada pela linha púrpura e preenchida com cores.",
    outline: "O contorno da ferradura das cores espectrais no plano xy, fechado pela linha púrpura.",
    purpleLine: "linha púrpura",
    screen: "Limite de uma tela sRGB",
    numbers: "Os números ao longo da borda são comprimentos de onda em nm.",
    approximate:
      "As cores fora do alcance de uma tela sRGB, inclusive toda a borda, aparecem mais pálidas do que são.",
    offChart: (points) => `Longe demais para desenhar: ${points}.`,
    triangle: (name, corners) => `${name}, um triângulo de vértices ${corners}`,
    gamut: (number) => `Gamute ${number}`,

    mixtureTitle: "Mistura de luzes",
    light: (number) => `Luz ${number}`,
    weighted: (name, share) => `${name}: ${share}%`,
    mixture: "Mistura",
    lever:
      "As porcentagens e as áreas dos discos dão a parte de cada luz no peso, X + Y + Z. A mistura fica no ponto de equilíbrio.",
    yourAnswer: "Sua resposta",

    complementTitle: "Uma cor e sua complementar",
    colour: "Cor",
    white: "Branco",
    complement: "Complementar",
    unreal: "Esta complementar fica fora da ferradura, então não corresponde a nenhuma luz real.",
  },
});
