import { words } from "../../text/language";

export const televisionWords = words({
  en: {
    original: "Original",

    greysTitle: "Three ways to make grey",
    average: "Average of the encoded values",
    luma: "Luma: weighted sum of the encoded values",
    luminance: "Right: decode, weigh, encode",

    channelsTitle: (encoding: string) => `A picture split into ${encoding}`,
    channel: (name: string) => `${name} alone`,
    differences: "Each colour difference is shown added to a middle grey, so plain grey means none.",
    unknownEncoding: (found: string, known: string) =>
      `The encoding should be one of ${known}, but it is ${found}.`,

    subsampledTitle: (side: number) => `Sharing one value among ${side} × ${side} pixels`,
    coarseColour: "Coarse colour, sharp luma",
    coarseLuma: "Sharp colour, coarse luma",

    planeTitle: (luma: string) => `The colours of luma ${luma}`,
    plane:
      "The plane of the colour differences U and V, with grey at the centre, red towards the top and blue towards the right. The I and Q axes are the V and U axes turned 33 degrees anticlockwise.",
    planeHelp:
      "The painted area holds every RGB colour of this luma. The dotted hexagon is the whole RGB cube, seen along its greys.",
    uAxis: "U = 0.492 (B′ − Y′)",
    vAxis: "V = 0.877 (R′ − Y′)",
    hues: ["Red", "Yellow", "Green", "Cyan", "Blue", "Magenta"],

    barsTitle: "Colour bars through your functions",
    bars: "The bars as they should look",
    yourEncoder: "Your encoder, then a standard receiver",
    yourDecoder: "A standard transmitter, then your decoder",

    pixelTitle: "The pixel and your two greys",
    programGrey: "The program's grey",
    pixel: "The pixel",
    rightGrey: "Equal luminance",
  },
  // follows en d22f41ed
  "pt-BR": {
    original: "Original",

    greysTitle: "Três maneiras de obter cinza",
    average: "Média dos valores codificados",
    luma: "Luma: soma ponderada dos codificados",
    luminance: "Certo: decodificar, ponderar, codificar",

    channelsTitle: (encoding) => `Uma imagem separada em ${encoding}`,
    channel: (name) => `Só ${name}`,
    differences:
      "Cada diferença de cor aparece somada a um cinza médio, então cinza puro indica diferença zero.",
    unknownEncoding: (found, known) => `A codificação deve ser uma das opções ${known}, mas é ${found}.`,

    subsampledTitle: (side) => `Um só valor para cada ${side} × ${side} pixels`,
    coarseColour: "Cor em blocos, luma nítida",
    coarseLuma: "Cor nítida, luma em blocos",

    planeTitle: (luma) => `As cores de luma ${luma}`,
    plane:
      "O plano das diferenças de cor U e V, com o cinza no centro, o vermelho para cima e o azul para a direita. Os eixos I e Q são os eixos V e U girados 33 graus no sentido anti-horário.",
    planeHelp:
      "A área pintada contém todas as cores RGB com esta luma. O hexágono pontilhado é o cubo RGB inteiro, visto ao longo dos cinzas.",
    uAxis: "U = 0.492 (B′ − Y′)",
    vAxis: "V = 0.877 (R′ − Y′)",
    hues: ["Vermelho", "Amarelo", "Verde", "Ciano", "Azul", "Magenta"],

    barsTitle: "Barras de cor passando pelas suas funções",
    bars: "As barras como deveriam aparecer",
    yourEncoder: "Seu codificador, depois um receptor padrão",
    yourDecoder: "Um transmissor padrão, depois seu decodificador",

    pixelTitle: "O pixel e seus dois cinzas",
    programGrey: "O cinza do programa",
    pixel: "O pixel",
    rightGrey: "Mesma luminância",
  },
});
