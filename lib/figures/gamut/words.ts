import { words } from "../../text/language";

export const gamutWords = words({
  en: {
    primaries: { red: "Red", green: "Green", blue: "Blue" },
    colour: "Colour",
    triangle: "Gamut",
    explorerTitle: "The weights of three primaries",
    explorerHelp: "Drag the colour or a corner, or reach it with Tab and use the arrow keys.",
    weights: (point: string, weights: string) => `${point} has weights ${weights}.`,
    inside: "None is negative, so it is inside the triangle.",
    outside: "One or more is negative, so it is outside the triangle.",
    unreal: "No light has this chromaticity.",

    solidTitle: (coordinates: string) => `A gamut solid in ${coordinates}`,
    solid: {
      XYZ: "A leaning box with six flat faces. Black is at the origin, white at the far corner, and the three edges from black end at red, green and blue.",
      xyY: "A tent on the gamut triangle. Its walls are upright, and its roof peaks at white, is high over yellow and green, and is lowest over blue.",
    },
    coordinates: 'coordinates must be "xyY" or "XYZ".',
    corners: ["Black", "Red", "Green", "Yellow", "Blue", "Magenta", "Cyan", "White"],
    turn: "Drag to turn it.",
    locus: "Border of the chromaticity diagram",

    mappedTitle: "Your mapping, on a projector with a small gamut",
    original: "What was asked for",
    mapped: "What the projector shows",
  },
  // follows en e523855f
  "pt-BR": {
    primaries: { red: "Vermelho", green: "Verde", blue: "Azul" },
    colour: "Cor",
    triangle: "Gamute",
    explorerTitle: "Os pesos de três primárias",
    explorerHelp: "Arraste a cor ou um vértice, ou selecione com Tab e use as setas.",
    weights: (point, weights) => `${point} tem pesos ${weights}.`,
    inside: "Nenhum é negativo, então a cor está dentro do triângulo.",
    outside: "Há peso negativo, então a cor está fora do triângulo.",
    unreal: "Nenhuma luz tem esta cromaticidade.",

    solidTitle: (coordinates) => `O sólido de um gamute em ${coordinates}`,
    solid: {
      XYZ: "Uma caixa inclinada de seis faces planas. O preto fica na origem, o branco no vértice oposto, e as três arestas que saem do preto terminam no vermelho, no verde e no azul.",
      xyY: "Uma tenda sobre o triângulo do gamute. As paredes são verticais, e o teto tem o pico no branco, é alto sobre o amarelo e o verde e é mais baixo sobre o azul.",
    },
    coordinates: 'coordinates deve ser "xyY" ou "XYZ".',
    corners: ["Preto", "Vermelho", "Verde", "Amarelo", "Azul", "Magenta", "Ciano", "Branco"],
    turn: "Arraste para girar.",
    locus: "Borda do diagrama de cromaticidade",

    mappedTitle: "Seu mapeamento, em um projetor de gamute pequeno",
    original: "O que foi pedido",
    mapped: "O que o projetor mostra",
  },
});
