import { words } from "../../text/language";

export const printWords = words({
  en: {
    lights: "Lights on a dark wall",
    inks: "Inks on white paper",
    lightNames: ["Red", "Green", "Blue"],
    inkNames: ["Cyan", "Magenta", "Yellow"],
    discs:
      "Two sets of three overlapping discs. Red, green and blue lights on a dark wall are brighter where they overlap. Cyan, magenta and yellow inks on white paper are darker where they overlap.",
    planesTitle: (channel: string) => `Planes of the RGB cube with ${channel} held fixed`,
    planes: "Four coloured squares, cut from the cube at evenly spaced levels of one channel.",
    notChannel: (given: string) => `The channel should be "R", "G" or "B", but it is ${given}.`,
    halftoneTitle: (amounts: string) => `A halftone of C, M, Y, K = ${amounts}`,
    halftone:
      "Three squares: a grid of ink dots, much enlarged; the same dots, smaller; and the flat colour into which they blend.",
    distances: ["Under a lens", "Close up", "From far away"],
    yourSolid: "Your solid",
  },
  // follows en b45bf932
  "pt-BR": {
    lights: "Luzes em parede escura",
    inks: "Tintas em papel branco",
    lightNames: ["Vermelho", "Verde", "Azul"],
    inkNames: ["Ciano", "Magenta", "Amarelo"],
    discs:
      "Dois conjuntos de três discos sobrepostos. Luzes vermelha, verde e azul em uma parede escura ficam mais claras onde se sobrepõem. Tintas ciano, magenta e amarela em papel branco ficam mais escuras onde se sobrepõem.",
    planesTitle: (channel) => `Planos do cubo RGB com ${channel} fixo`,
    planes: "Quatro quadrados coloridos, cortados do cubo em níveis igualmente espaçados de um canal.",
    notChannel: (given) => `O canal deve ser "R", "G" ou "B", mas é ${given}.`,
    halftoneTitle: (amounts) => `Uma retícula de C, M, Y, K = ${amounts}`,
    halftone:
      "Três quadrados: uma grade de pontos de tinta, muito ampliada; os mesmos pontos, menores; e a cor uniforme em que eles se fundem.",
    distances: ["Com lupa", "De perto", "De longe"],
    yourSolid: "Seu sólido",
  },
});
