import { words } from "../../text/language";

export const modelWords = words({
  en: {
    hueAxis: "Hue (degrees)",
    channelAxis: "Channel value",
    channelsTitle: (s: string, v: string) => `R, G and B round the hue circle, at S = ${s} and V = ${v}`,
    channels:
      "Three curves above a strip of the hues. In each sixth of the circle one channel is at the top, one is at the bottom, and the third runs straight from one level to the other.",

    paintsTitle: "Tints, shades and tones of one hue",
    paints:
      "A triangle of colour patches whose corners are white, black and a pure hue. Tints run from the hue to white, shades from the hue to black, greys from white to black, and tones fill the inside.",
    pure: "Pure hue",
    tints: "Tints: add white",
    shades: "Shades: add black",
    tones: "The patches inside are tones: the hue with both white and black.",

    layersTitle: "Cubes of four sizes, each seen down its diagonal",
    layers:
      "Four hexagons of growing size and brightness. Each is the three outer faces of a cube with one corner at black, and has a grey at its centre.",
    side: (side: number) => `Side ${side}`,
    shadowsTitle: "Your two colours, seen down the grey diagonal",
    shadows: "Two nested hexagons, the outlines of the two cubes, with a colour marked in each.",

    doubleTitle: "The HLS double hexcone",
    double:
      "Two six-sided pyramids joined at their bases, with black at the bottom tip, white at the top tip and the pure hues round the middle.",
    lightness: "Lightness",

    squaresTitle: (hue: string) => `Every colour of hue ${hue}°, as three models lay it out`,
    squares:
      "Three squares with saturation across and value, lightness or intensity upwards. The pure hue is at the top right in HSV, and halfway up the right side in HLS. In HSI the top right is empty.",
    squaresNote: "The ring is the pure hue. The empty part of the HSI square is outside the RGB cube.",

    tried: "The colours tried",
    sweep: (label: string, wrong: number, total: number) => `${label}: ${wrong} of ${total} are off`,
    sweepNote: "A bar marks where your result differs. Stripes mean that it is not a valid colour.",
    strips: "Strips of colour, one under another.",
    circleTitle: "Your code, round the hue circle",
    roundTitle: "Your code, round the hue circle and up the greys",
    forward: (name: string) => `Your ${name}, painted from the numbers that it returns`,
    backward: (name: string) => `Your ${name}`,
    blendTitle: "Your gradients",
    blend: (from: string, to: string) => `From ${from} to ${to}`,
  },
  // follows en b257f2d3
  "pt-BR": {
    hueAxis: "Matiz (graus)",
    channelAxis: "Valor do canal",
    channelsTitle: (s, v) => `R, G e B no círculo de matizes, com S = ${s} e V = ${v}`,
    channels:
      "Três curvas sobre uma faixa de matizes. Em cada sexto do círculo, um canal fica no alto, outro fica embaixo, e o terceiro vai em linha reta de um nível ao outro.",

    paintsTitle: "Tintas, sombras e tons de um matiz",
    paints:
      "Um triângulo de amostras de cor cujos vértices são o branco, o preto e um matiz puro. As tintas vão do matiz ao branco, as sombras vão do matiz ao preto, os cinzas vão do branco ao preto, e os tons preenchem o interior.",
    pure: "Matiz puro",
    tints: "Tintas: mais branco",
    shades: "Sombras: mais preto",
    tones: "As amostras do interior são os tons: o matiz com branco e com preto.",

    layersTitle: "Cubos de quatro tamanhos, vistos pela diagonal",
    layers:
      "Quatro hexágonos de tamanho e brilho crescentes. Cada um é formado pelas três faces externas de um cubo com um vértice no preto, e tem um cinza no centro.",
    side: (side) => `Lado ${side}`,
    shadowsTitle: "Suas duas cores, vistas pela diagonal dos cinzas",
    shadows:
      "Dois hexágonos, um dentro do outro, que são os contornos dos dois cubos, com uma cor marcada em cada um.",

    doubleTitle: "O hexacone duplo HLS",
    double:
      "Duas pirâmides de seis lados unidas pelas bases, com o preto na ponta de baixo, o branco na ponta de cima e os matizes puros em volta do meio.",
    lightness: "Claridade",

    squaresTitle: (hue) => `Todas as cores de matiz ${hue}°, em três modelos`,
    squares:
      "Três quadrados com a saturação na horizontal e o valor, a claridade ou a intensidade na vertical. O matiz puro fica no canto superior direito no HSV e no meio do lado direito no HLS. No HSI, o canto superior direito fica vazio.",
    squaresNote: "O anel é o matiz puro. A parte vazia do quadrado HSI está fora do cubo RGB.",

    tried: "As cores testadas",
    sweep: (label, wrong, total) => `${label}: erro em ${wrong} de ${total}`,
    sweepNote: "Uma barra marca onde seu resultado difere. Listras indicam que ele não é uma cor válida.",
    strips: "Faixas de cor, uma abaixo da outra.",
    circleTitle: "Seu código, ao longo do círculo de matizes",
    roundTitle: "Seu código, no círculo de matizes e nos cinzas",
    forward: (name) => `Sua ${name}, pintada com os números que ela devolve`,
    backward: (name) => `Sua ${name}`,
    blendTitle: "Seus degradês",
    blend: (from, to) => `De ${from} a ${to}`,
  },
});
