import { words } from "./language";

/** Everything that the colour library says to a student. */
export const say = words({
  en: {
    nothing: "nothing (undefined)",
    aFunction: "a function",
    anObject: "an object",
    aMathjsMatrix: "a mathjs matrix (call .toArray() on it)",
    wrongShape: (form: string, length: number, got: string) =>
      `Expected an array of ${length} numbers, ${form}, but got ${got}.`,
    decimalComma: "If you wrote decimal commas, use points: 0.25, not 0,25.",
    notFinite: (form: string, got: string) =>
      `Every entry of ${form} must be an ordinary number, but got ${got}. ` +
      `NaN and Infinity usually come from dividing by zero or from a missing value.`,
    notANumber: (name: string, got: string) => `${name} must be an ordinary number, but got ${got}.`,
    notBetween: (name: string, low: number, high: number, got: string) =>
      `${name} must be from ${low} to ${high}, but got ${got}.`,
    notPositive: (name: string, got: string) => `${name} must be greater than 0, but got ${got}.`,
    notWhole: (name: string, low: number, high: number, got: string) =>
      `${name} must be a whole number from ${low} to ${high}, but got ${got}.`,
    notAList: (form: string, got: string) =>
      `Expected a list with at least one entry, ${form}, but got ${got}.`,
    outsideUnit: (form: string, got: string) => `Every entry of ${form} must be from 0 to 1, but got ${got}.`,
    wrongScale: (form: string, got: string) =>
      `Every entry of ${form} must be from 0 to 1, but got ${got}. ` +
      `Divide values that run to 255 by 255, and percentages by 100.`,
    missingHue: (got: string) => `Only a grey can have no hue, but ${got} is not a grey.`,
    zeroY: (got: string) =>
      `${got} has y = 0. Going to XYZ divides by y, and no real light lies on that line of the diagram.`,
    zeroSum: (got: string) =>
      `The entries of ${got} add up to 0, so it has no chromaticity: that would divide by their sum.`,
    negativeLight: (got: string) => `${got} has a negative luminance, and no light is darker than black.`,
    impossibleWhite: (got: string) =>
      `${got} cannot be a white. A white is a chromaticity [x, y] with x > 0, y > 0 and x + y < 1.`,
    tooBrightToComplete: (got: string) =>
      `${got} has no complement: the white has Y = 1, so the colour needs Y < 1 to leave room for another light.`,
    notPrimaries: (got: string) =>
      `Expected primaries, such as SRGB or { red: [x, y], green: [x, y], blue: [x, y], white: [x, y] }, ` +
      `but got ${got}.`,
    missingChromaticity: (name: string) => `This RGB space has no "${name}". Add ${name}: [x, y].`,
    collinear:
      "The three primaries lie on one straight line, so they span no triangle. Move one off that line.",
    whiteOutside: (got: string) =>
      `The white ${got} is not inside the triangle of the primaries, so no mixture of all three can make it.`,
    notAMatrix: (got: string) => `Expected a square matrix, as an array of rows of numbers, but got ${got}.`,
    singular: "This matrix has no inverse: one of its columns is a combination of the others.",
    notASpectrum: (got: string) =>
      `Expected a spectrum, { wavelengths: [...], values: [...] }, but got ${got}.`,
    unevenSpectrum: (wavelengths: number, values: number) =>
      `A spectrum needs one value for each wavelength, but this has ${wavelengths} wavelengths and ${values} values.`,
    shortSpectrum: "A spectrum needs at least two samples. For a single wavelength, use wavelengthToXyz.",
    badSample: (index: number, got: string) =>
      `Sample ${index} of the spectrum is ${got}, but its wavelength and value must both be ordinary numbers.`,
    unsortedSpectrum: (before: number, after: number) =>
      `The wavelengths of a spectrum must rise, but ${before} is followed by ${after}.`,
    invisible: (got: string) =>
      `The eye's tables cover 360 to 830 nm, but got ${got}. Wavelengths are in nanometres: green is about 530.`,
    noOverlap: "These two spectra have no range of wavelengths in common.",
    darkLight: "This light has no power that the eye can see, so nothing is visible under it.",
    notAReflectance: (got: string) =>
      `A reflectance is a fraction from 0 to 1, but this one reaches ${got}. ` +
      `Divide percentages by 100, and give the surface before the light.`,
    negativePower: (got: string) => `A light cannot have negative power, but this spectrum falls to ${got}.`,
    noMetamer:
      "This spectrum leaves no room for a ripple: it must cover a broad band of visible wavelengths.",
    notAFunction: (form: string, got: string) => `Expected a function, ${form}, but got ${got}.`,
    unequalCounts: (lights: number, pigments: number) =>
      `A single exact match needs as many lights as pigments, but got ${lights} and ${pigments}.`,
    dependentLights:
      "One of these lights can be matched by the others, so together they cannot match everything.",
    dependentVectors:
      "One of the input vectors is a combination of the others, so they do not fix a single map.",
    unrealWhite: (got: string) =>
      `The white ${got} must lie inside the horseshoe of the chromaticity diagram.`,
    noDirection: "This colour is the white itself, so it has no dominant or complementary wavelength.",
    farFromBlackBody: (got: string) =>
      `${got} is too far from every black body between 1000 K and 25000 K to have a colour temperature.`,
    notHex: (got: string) => `Expected a colour such as "#3366cc" or "#36c", but got ${got}.`,
    unknownHue: (got: string) =>
      `${got} is not a page of the Munsell atlas. Hues look like "5R" or "7.5PB": see MUNSELL_HUES.`,
    noChip: (notation: string) =>
      `The atlas has no chip ${notation}. Values run from 1 to 9, and chromas 2, 4, 6, … as far as real surfaces go.`,
    notAPicture: (got: string) => `Expected a picture, { width, height, pixels }, but got ${got}.`,
    wrongPixelCount: (width: number, height: number, count: number) =>
      `A picture of ${width} × ${height} needs ${width * height} pixels, but this has ${count}.`,
    tooManyPixels: (width: number, height: number, most: number) =>
      `${width} × ${height} is too large: a picture can have at most ${most} pixels.`,
    atPixel: (column: number, row: number, problem: string) => `At column ${column}, row ${row}: ${problem}`,
    differentSizes: "These two pictures differ in size, so their pixels cannot be compared.",
  },
  // follows en a9cc9371
  "pt-BR": {
    nothing: "nada (undefined)",
    aFunction: "uma função",
    anObject: "um objeto",
    aMathjsMatrix: "uma matriz do mathjs (chame .toArray() nela)",
    wrongShape: (form, length, got) =>
      `A função esperava um array de ${length} números, ${form}, mas recebeu ${got}.`,
    decimalComma: "Se você usou vírgula decimal, troque por ponto: 0.25, e não 0,25.",
    notFinite: (form, got) =>
      `Todo elemento de ${form} deve ser um número comum, mas a função recebeu ${got}. ` +
      `NaN e Infinity costumam vir de uma divisão por zero ou de um valor que falta.`,
    notANumber: (name, got) => `${name} deve ser um número comum, mas a função recebeu ${got}.`,
    notBetween: (name, low, high, got) => `${name} deve estar entre ${low} e ${high}, mas é ${got}.`,
    notPositive: (name, got) => `${name} deve ser maior que 0, mas é ${got}.`,
    notWhole: (name, low, high, got) =>
      `${name} deve ser um número inteiro de ${low} a ${high}, mas a função recebeu ${got}.`,
    notAList: (form, got) =>
      `A função esperava uma lista com pelo menos um elemento, ${form}, mas recebeu ${got}.`,
    outsideUnit: (form, got) =>
      `Todo elemento de ${form} deve estar entre 0 e 1, mas a função recebeu ${got}.`,
    wrongScale: (form, got) =>
      `Todo elemento de ${form} deve estar entre 0 e 1, mas a função recebeu ${got}. ` +
      `Divida por 255 os valores que vão até 255, e por 100 as porcentagens.`,
    missingHue: (got) => `Só um cinza pode ficar sem matiz, mas ${got} não é um cinza.`,
    zeroY: (got) =>
      `${got} tem y = 0. A passagem para XYZ divide por y, e nenhuma luz real fica nessa reta do diagrama.`,
    zeroSum: (got) =>
      `Os elementos de ${got} somam 0, então não há cromaticidade: seria preciso dividir por essa soma.`,
    negativeLight: (got) => `${got} tem luminância negativa, e nenhuma luz é mais escura que o preto.`,
    impossibleWhite: (got) =>
      `${got} não pode ser um branco. Um branco é uma cromaticidade [x, y] com x > 0, y > 0 e x + y < 1.`,
    tooBrightToComplete: (got) =>
      `${got} não tem complementar: o branco tem Y = 1, então a cor precisa de Y < 1 para sobrar espaço para outra luz.`,
    notPrimaries: (got) =>
      `A função esperava primárias, como SRGB ou { red: [x, y], green: [x, y], blue: [x, y], white: [x, y] }, ` +
      `mas recebeu ${got}.`,
    missingChromaticity: (name) => `Este espaço RGB não tem "${name}". Acrescente ${name}: [x, y].`,
    collinear:
      "As três primárias estão em uma mesma reta, por isso não formam um triângulo. Tire uma delas dessa reta.",
    whiteOutside: (got) =>
      `O branco ${got} não está dentro do triângulo das primárias, então nenhuma mistura das três o produz.`,
    notAMatrix: (got) =>
      `A função esperava uma matriz quadrada, dada como um array de linhas de números, mas recebeu ${got}.`,
    singular: "Esta matriz não tem inversa: uma das colunas é combinação das outras.",
    notASpectrum: (got) =>
      `A função esperava um espectro, { wavelengths: [...], values: [...] }, mas recebeu ${got}.`,
    unevenSpectrum: (wavelengths, values) =>
      `Um espectro precisa de um valor para cada comprimento de onda, mas neste wavelengths tem tamanho ${wavelengths} e values tem tamanho ${values}.`,
    shortSpectrum:
      "Um espectro precisa de pelo menos duas amostras. Para um só comprimento de onda, use wavelengthToXyz.",
    badSample: (index, got) =>
      `A amostra ${index} do espectro é ${got}, mas o comprimento de onda e o valor devem ser números comuns.`,
    unsortedSpectrum: (before, after) =>
      `Os comprimentos de onda de um espectro devem ser crescentes, mas depois de ${before} vem ${after}.`,
    invisible: (got) =>
      `As tabelas do olho vão de 360 a 830 nm, mas a função recebeu ${got}. Os comprimentos de onda são em nanômetros: o verde fica perto de 530.`,
    noOverlap: "Estes dois espectros não têm nenhuma faixa de comprimentos de onda em comum.",
    darkLight: "Esta luz não tem potência que o olho enxergue, então nada é visível sob ela.",
    notAReflectance: (got) =>
      `Uma refletância é uma fração de 0 a 1, mas esta chega a ${got}. ` +
      `Divida as porcentagens por 100 e dê a superfície antes da luz.`,
    negativePower: (got) => `Uma luz não pode ter potência negativa, mas este espectro desce a ${got}.`,
    noMetamer:
      "Este espectro não deixa espaço para uma ondulação: ele deve cobrir uma faixa larga de comprimentos de onda visíveis.",
    notAFunction: (form, got) => `Aqui deve vir uma função, ${form}, mas veio ${got}.`,
    unequalCounts: (lights, pigments) =>
      `Uma igualação exata e única exige tantas luzes quantos pigmentos, mas a função recebeu ${lights} e ${pigments}.`,
    dependentLights:
      "Uma destas luzes pode ser igualada pelas outras, então juntas elas não conseguem igualar tudo.",
    dependentVectors:
      "Um dos vetores de entrada é combinação dos outros, então eles não determinam uma única transformação.",
    unrealWhite: (got) => `O branco ${got} deve ficar dentro da ferradura do diagrama de cromaticidade.`,
    noDirection:
      "Esta cor é o próprio branco, por isso não tem comprimento de onda dominante nem complementar.",
    farFromBlackBody: (got) =>
      `${got} está longe demais de qualquer corpo negro entre 1000 K e 25000 K para ter uma temperatura de cor.`,
    notHex: (got) => `A função esperava uma cor como "#3366cc" ou "#36c", mas recebeu ${got}.`,
    unknownHue: (got) =>
      `${got} não é uma página do atlas de Munsell. Os matizes são escritos como "5R" ou "7.5PB": veja MUNSELL_HUES.`,
    noChip: (notation) =>
      `O atlas não tem a amostra ${notation}. Os valores vão de 1 a 9, e os cromas são 2, 4, 6, … até onde chegam as superfícies reais.`,
    notAPicture: (got) => `A função esperava uma imagem, { width, height, pixels }, mas recebeu ${got}.`,
    wrongPixelCount: (width, height, count) =>
      `Uma imagem de ${width} × ${height} precisa de ${width * height} pixels, mas esta tem ${count}.`,
    tooManyPixels: (width, height, most) =>
      `${width} × ${height} é grande demais: uma imagem pode ter no máximo ${most} pixels.`,
    atPixel: (column, row, problem) => `Na coluna ${column}, linha ${row}: ${problem}`,
    differentSizes: "Estas duas imagens têm tamanhos diferentes, então não é possível comparar seus pixels.",
  },
});
