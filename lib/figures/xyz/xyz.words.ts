import { words } from "../../text/language";

export const xyzWords = words({
  en: {
    standIns: "The colours are stand-ins: most of these lie beyond what a screen can show.",
    white: "White E",
    nanometres: (nm: number) => `${nm} nm`,

    notSystem: (given: string) => `The system must be "RGB" or "XYZ", not ${given}.`,
    coneTitle: (system: string) => `The colour solid in CIE ${system}`,
    cone: {
      RGB:
        "A cone with its tip at black and a horseshoe-shaped section where Maxwell's plane cuts it. " +
        "It bulges far outside the three axes, on the side of negative R.",
      XYZ:
        "A cone with its tip at black and a horseshoe-shaped section where Maxwell's plane cuts it. " +
        "It lies wholly between the three positive axes.",
    },
    coneCaption: "Drag to turn it. The cone goes on for ever; it is drawn as far as Maxwell's plane.",
    maxwellTriangle: "Maxwell's triangle",
    spectralRays: "Single wavelengths",

    rgTitle: "The rg chromaticity diagram",
    rg:
      "The spectral colours form a horseshoe through the primaries B (0, 0), G (0, 1) and R (1, 0). " +
      "Between B and G it swings far out to negative r.",
    rgWithXyz:
      "The triangle XYZ encloses the horseshoe. X and Z are on the line of zero luminance, which passes just " +
      "below B, and the side XY runs along the red end.",
    rgbTriangle: "Mixtures of R, G and B",
    xyzTriangle: "The XYZ triangle",
    zeroLuminance: "Zero luminance",
    marked: "Marked point",

    planesTitle: "Planes of equal luminance in CIE RGB",
    planes: (colour: string, luminance: string) =>
      `Two parallel planes: the kernel, through black, and the plane of luminance ${luminance}, which holds ` +
      `the colour ${colour} and one grey. The step from that grey to the colour is parallel to the kernel.`,
    planesCaption: "Drag to turn it. The painted plane's colours are the screen's nearest.",
    kernel: "Kernel: L = 0",
    level: (luminance: string) => `L = ${luminance}`,
    greys: "Greys",
    chrominance: "Chrominance",
    colour: "Colour",
    grey: "Its grey",
    black: "Black",

    basisTitle: "One point, two sets of coordinates",
    oldCoordinate: ["First old coordinate", "Second old coordinate"],
    bothCoordinates: (old: string, fresh: string) => `old ${old}\nnew ${fresh}`,
    basisCaption: "The square grid counts the old basis. The slanted grid counts u and v.",
  },
  // follows en f661d91b
  "pt-BR": {
    standIns: "As cores são apenas ilustrativas: a maioria fica além do que uma tela consegue mostrar.",
    white: "Branco E",
    nanometres: (nm) => `${nm} nm`,

    notSystem: (given) => `O sistema deve ser "RGB" ou "XYZ", e não ${given}.`,
    coneTitle: (system) => `O sólido de cor no CIE ${system}`,
    cone: {
      RGB:
        "Um cone com o vértice no preto e uma seção em forma de ferradura onde o plano de Maxwell o corta. " +
        "Ele avança bem para fora dos três eixos, do lado de R negativo.",
      XYZ:
        "Um cone com o vértice no preto e uma seção em forma de ferradura onde o plano de Maxwell o corta. " +
        "Ele fica inteiro entre os três eixos positivos.",
    },
    coneCaption: "Arraste para girar. O cone continua sem fim; foi desenhado até o plano de Maxwell.",
    maxwellTriangle: "Triângulo de Maxwell",
    spectralRays: "Cores espectrais",

    rgTitle: "O diagrama de cromaticidade rg",
    rg:
      "As cores espectrais formam uma ferradura que passa pelas primárias B (0, 0), G (0, 1) e R (1, 0). " +
      "Entre B e G, ela avança bastante para o lado de r negativo.",
    rgWithXyz:
      "O triângulo XYZ envolve a ferradura. X e Z ficam na reta de luminância zero, que passa logo " +
      "abaixo de B, e o lado XY acompanha a ponta vermelha.",
    rgbTriangle: "Misturas de R, G e B",
    xyzTriangle: "O triângulo XYZ",
    zeroLuminance: "Luminância zero",
    marked: "Ponto marcado",

    planesTitle: "Planos de mesma luminância no CIE RGB",
    planes: (colour, luminance) =>
      `Dois planos paralelos: o núcleo, que passa pelo preto, e o plano de luminância ${luminance}, que contém ` +
      `a cor ${colour} e um cinza. O passo desse cinza até a cor é paralelo ao núcleo.`,
    planesCaption: "Arraste para girar. As cores do plano pintado são as mais próximas que a tela mostra.",
    kernel: "Núcleo: L = 0",
    level: (luminance) => `L = ${luminance}`,
    greys: "Cinzas",
    chrominance: "Crominância",
    colour: "Cor",
    grey: "Cinza da cor",
    black: "Preto",

    basisTitle: "Um ponto, dois sistemas de coordenadas",
    oldCoordinate: ["Primeira coordenada antiga", "Segunda coordenada antiga"],
    bothCoordinates: (old, fresh) => `antigas ${old}\nnovas ${fresh}`,
    basisCaption: "A grade quadrada mede na base antiga. A grade inclinada mede em u e v.",
  },
});
