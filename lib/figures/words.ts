import { words } from "../text/language";

export const errors = words({
  en: {
    notFigure:
      "show() takes figures, as in show(chromaticityDiagram()). To print other values, use console.log().",
    notCalled: "show() was given a function. Call it to get its figure, as in show(rgbCube()).",
    notNumbers: (what: string, count: number, got: string) =>
      `${what} must be a list of ${count} finite numbers, but it is ${got}.`,
    notList: (what: string, got: string) => `${what} must be a list, but it is ${got}.`,
    notFunction: (what: string) => `${what} must be a function, such as (t) => [t, t, t].`,
    notSettings: (what: string, got: string) =>
      `${what} takes its settings by name, as in ${what}({ points: […] }), but it was given ${got}.`,
    notOneOf: (what: string, choices: string, got: string) =>
      `${what} must be one of ${choices}, but it is ${got}.`,
    notPaint: (names: string, got: string) =>
      `A colour must be [R, G, B], from 0 to 1, or one of ${names}, but it is ${got}.`,
    empty: (what: string) => `${what} is empty, so there is nothing to draw.`,
    lengths: (one: string, other: string, first: number, second: number) =>
      `${one} and ${other} must be equally long, but they have ${first} and ${second} values.`,
    emptyRange: (what: string) => `${what} must run between two different numbers.`,
    outOfRange: (what: string, low: number, high: number, got: string) =>
      `${what} must be from ${low} to ${high}, but it is ${got}.`,
    pictureSize: (what: string, size: string, count: number) =>
      `${what} says that it is ${size} pixels, but it has ${count}.`,
  },
  // follows en ac3abdf0
  "pt-BR": {
    notFigure:
      "show() recebe figuras, como em show(chromaticityDiagram()). Para imprimir outros valores, use console.log().",
    notCalled: "show() recebeu uma função. Chame-a para obter a figura, como em show(rgbCube()).",
    notNumbers: (what, count, got) => `${what} deve ser uma lista de ${count} números finitos, mas é ${got}.`,
    notList: (what, got) => `${what} deve ser uma lista, mas é ${got}.`,
    notFunction: (what) => `${what} deve ser uma função, como (t) => [t, t, t].`,
    notSettings: (what, got) =>
      `${what} recebe suas opções pelo nome, como em ${what}({ points: […] }), mas recebeu ${got}.`,
    notOneOf: (what, choices, got) => `${what} deve ser uma das opções ${choices}, mas é ${got}.`,
    notPaint: (names, got) =>
      `Uma cor deve ser [R, G, B], de 0 a 1, ou um dos nomes ${names}, mas esta é ${got}.`,
    empty: (what) => `Não há nada em ${what} para desenhar.`,
    lengths: (one, other, first, second) =>
      `${one} e ${other} devem ter o mesmo tamanho, mas têm ${first} e ${second} valores.`,
    emptyRange: (what) => `${what} deve ir de um número a outro, diferente dele.`,
    outOfRange: (what, low, high, got) => `${what} deve estar entre ${low} e ${high}, mas é ${got}.`,
    pictureSize: (what, size, count) => `${what} diz ter ${size} pixels, mas tem ${count}.`,
  },
});

export const figureWords = words({
  en: {
    plot: (x: string, y: string) => `A plot of ${y} against ${x}.`,
    plot3d: (axes: string) => `A three-dimensional plot with axes ${axes}.`,
    shows: (things: string) => `It shows: ${things}.`,
    wavelength: "Wavelength (nm)",
    power: "Relative power",
    spectrumStrip: "The strip of colours is a guide only: no screen can show a pure wavelength.",
    swatches: "Patches of colour.",
    strips: "Strips of colour that change from left to right.",
    pictures: "Pictures side by side.",
    clipped: "* Outside what the screen can show, and drawn clipped.",
    reduced: (size: string) => `Shown reduced to ${size} pixels.`,
    still: "This is a still picture. Run the cell in JupyterLab to get its controls.",
    handleHelp: "Drag, or use the arrow keys; hold Shift for larger steps.",
  },
  // follows en ac8c4ce1
  "pt-BR": {
    plot: (x, y) => `Um gráfico de ${y} em função de ${x}.`,
    plot3d: (axes) => `Um gráfico tridimensional com eixos ${axes}.`,
    shows: (things) => `A figura mostra: ${things}.`,
    wavelength: "Comprimento de onda (nm)",
    power: "Potência relativa",
    spectrumStrip: "A faixa de cores é só um guia: nenhuma tela mostra um comprimento de onda puro.",
    swatches: "Amostras de cor.",
    strips: "Faixas de cor que mudam da esquerda para a direita.",
    pictures: "Imagens lado a lado.",
    clipped: "* Fora do que a tela consegue mostrar; desenhada com recorte.",
    reduced: (size) => `Imagem reduzida para ${size} pixels.`,
    still: "Esta é uma imagem estática. Execute a célula no JupyterLab para ter os controles.",
    handleHelp: "Arraste ou use as setas; segure Shift para dar passos maiores.",
  },
});
