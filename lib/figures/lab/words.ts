import { words } from "../../text/language";

export const labWords = words({
  en: {
    a: "a* (green to red)",
    b: "b* (blue to yellow)",
    lightness: "Lightness L*",
    chroma: "Chroma C*",

    macadamTitle: (times: number) => `MacAdam's ellipses, ${times} times their true size`,
    macadam: {
      xy: "Twenty-five ellipses on the chromaticity diagram. They are tiny among the blues and large among the greens, and most are long and thin.",
      Lab: "The same twenty-five ellipses in the a*b* plane. Their sizes are more alike, but most are still not circles.",
    },
    atMidLightness: "In the plane L* = 50 of CIELAB, against white C.",
    coordinates: 'coordinates must be "xy" or "Lab".',

    solidTitle: "The sRGB gamut in CIELAB",
    solid:
      "A twisted cube standing on black, with white straight above. Yellow, cyan and green are high up, magenta and red are halfway, and blue is low and farthest from the axis.",

    sliceTitle: (L: string) => `The sRGB colours with L* = ${L}`,
    slice: "A level cut through the sRGB gamut in CIELAB. Grey is at the centre, and the hues go round it.",
    sliceReadout: (L: string, Y: string, chroma: string) =>
      `L* = ${L} is luminance Y = ${Y}. The greatest chroma here is about ${chroma}.`,
    grey: "Grey",

    munsellTitle: (hue: string) => `The Munsell page ${hue}`,
    munsellValue: "Value",
    munsellChroma: "Chroma",
    munsell: (hue: string, count: number) =>
      `A grid of ${count} chips of hue ${hue}, lighter upwards and more vivid to the right.`,
    emptyChips: "An empty frame is a colour that a surface could have, but an sRGB screen cannot show.",
    yourAnswer: "Your answer",

    pageTitle: (hue: number) => `Your page for hue ${hue}°`,
    page: "Rows of chips of one CIELAB hue, lighter upwards and more vivid to the right.",
    falseChips: "An empty frame is a chip that an sRGB screen cannot show.",

    cutTitle: (count: number) => `Median cut in two channels: ${count} ${count === 1 ? "box" : "boxes"}`,
    cut: "Pixels as dots, placed by their red and blue values. Boxes enclose groups of them, and a diamond marks each group's mean.",
    cutCaption: "Dots are some of the picture's pixels. Diamonds are the boxes' means: the palette.",
    red: "Red value",
    blue: "Blue value",

    uniformTitle: "Your uniform quantiser",
    levels: (levels: number) => `${levels} levels a channel`,
    paletteTitle: "Your median cut",
    colours: (count: number, error: string) => `${count} colours, error ${error}`,
  },
  // follows en 919e6235
  "pt-BR": {
    a: "a* (verde a vermelho)",
    b: "b* (azul a amarelo)",
    lightness: "Claridade L*",
    chroma: "Croma C*",

    macadamTitle: (times) => `Elipses de MacAdam, com ${times} vezes o tamanho real`,
    macadam: {
      xy: "Vinte e cinco elipses no diagrama de cromaticidade. São minúsculas entre os azuis e grandes entre os verdes, e quase todas são compridas e finas.",
      Lab: "As mesmas vinte e cinco elipses no plano a*b*. Os tamanhos são mais parecidos, mas a maioria ainda não é um círculo.",
    },
    atMidLightness: "No plano L* = 50 do CIELAB, em relação ao branco C.",
    coordinates: 'coordinates deve ser "xy" ou "Lab".',

    solidTitle: "O gamute sRGB no CIELAB",
    solid:
      "Um cubo retorcido apoiado no preto, com o branco logo acima. Amarelo, ciano e verde ficam no alto, magenta e vermelho a meia altura, e o azul fica embaixo e é o mais distante do eixo.",

    sliceTitle: (L) => `As cores sRGB com L* = ${L}`,
    slice:
      "Um corte horizontal do gamute sRGB no CIELAB. O cinza fica no centro, e os matizes em volta dele.",
    sliceReadout: (L, Y, chroma) =>
      `L* = ${L} é a luminância Y = ${Y}. O maior croma aqui é cerca de ${chroma}.`,
    grey: "Cinza",

    munsellTitle: (hue) => `A página ${hue} de Munsell`,
    munsellValue: "Valor",
    munsellChroma: "Croma",
    munsell: (hue, count) =>
      `Uma grade de ${count} amostras de matiz ${hue}, mais claras para cima e mais vivas para a direita.`,
    emptyChips: "Uma moldura vazia é uma cor que uma superfície pode ter, mas que uma tela sRGB não mostra.",
    yourAnswer: "Sua resposta",

    pageTitle: (hue) => `Sua página do matiz ${hue}°`,
    page: "Fileiras de amostras de um mesmo matiz CIELAB, mais claras para cima e mais vivas para a direita.",
    falseChips: "Uma moldura vazia é uma amostra que uma tela sRGB não mostra.",

    cutTitle: (count) => `Corte mediano em dois canais: ${count} ${count === 1 ? "caixa" : "caixas"}`,
    cut: "Pixels desenhados como pontos, conforme seus valores de vermelho e de azul. Caixas cercam grupos de pontos, e um losango marca a média de cada grupo.",
    cutCaption: "Os pontos são alguns pixels da imagem. Os losangos são as médias das caixas: a paleta.",
    red: "Valor do vermelho",
    blue: "Valor do azul",

    uniformTitle: "Seu quantizador uniforme",
    levels: (levels) => `${levels} níveis por canal`,
    paletteTitle: "Seu corte mediano",
    colours: (count, error) => `${count} cores, erro ${error}`,
  },
});
