import { words } from "../../text/language";

export const explorerWords = words({
  en: {
    title: "One point, many colours",
    description:
      "The chromaticity diagram with one movable point. A patch on a white card shows that chromaticity at the chosen luminance.",
    help: "Drag the ring, or focus it and use the arrow keys. The white card has Y = 1.",
    chromaticity: "Chromaticity",
    luminance: "Luminance Y",
    exact: "The patch is this very colour.",
    tooVivid: "Too vivid for an sRGB screen: the patch is paler.",
    tooBright: "Too bright for an sRGB screen: the patch is dimmer.",
    unreal: (colour: string) => `No light has [x, y, Y] = ${colour}. Start inside the horseshoe, with Y ≥ 0.`,
  },
  // follows en dd6743b2
  "pt-BR": {
    title: "Um ponto, muitas cores",
    description:
      "O diagrama de cromaticidade com um ponto móvel. Uma amostra sobre um cartão branco mostra essa cromaticidade na luminância escolhida.",
    help: "Arraste o anel, ou selecione-o e use as setas. O cartão branco tem Y = 1.",
    chromaticity: "Cromaticidade",
    luminance: "Luminância Y",
    exact: "A amostra é exatamente esta cor.",
    tooVivid: "Viva demais para uma tela sRGB: a amostra é mais pálida.",
    tooBright: "Luminosa demais para uma tela sRGB: a amostra é mais escura.",
    unreal: (colour) => `Nenhuma luz tem [x, y, Y] = ${colour}. Comece dentro da ferradura, com Y ≥ 0.`,
  },
});
