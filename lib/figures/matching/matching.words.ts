import { words } from "../../text/language";

export const matchingWords = words({
  en: {
    benchTitle: "The matching bench",
    bench:
      "A disc in two halves. A test wavelength lights the left half, and three adjustable lamps the right. " +
      "Beside it, bars compare the responses of the L, M and S cones to the two halves.",
    benchCaption:
      "No screen can show light of a single wavelength. Both halves get the same veil of white, and the same " +
      "dimming, until they fit: they look paler than on a real bench, and differ only if the real ones would. " +
      "The bars have no veil.",
    testWavelength: "Test wavelength",
    lampNames: ["Red", "Green", "Blue"],
    lampLabels: ["Red", "Green", "Blue"],
    lampSlider: (name: string, nm: number) => `${name} lamp, ${nm} nm`,
    test: "Test",
    cones: "Cone responses",
    left: "left",
    right: "right",
    matched: "A match: all three cones respond alike to the two halves.",
    unmatched: (faults: string[]) => `No match. The right half has ${faults.join(", ")}.`,
    tooMuch: (cone: string) => `too much ${cone}`,
    tooLittle: (cone: string) => `too little ${cone}`,
    alreadyOff: (name: string) => `The ${name.toLowerCase()} lamp is already off.`,
    movedAcross: (name: string) => `The ${name.toLowerCase()} lamp shines on the test's half.`,

    functionsTitle: "Matching functions",
    amount: "Amount of primary",
    notFunctions: "Give three matching functions, as { r, g, b } or { x, y, z }.",

    pigmentsTitle: "What the two pigments absorb",
    absorbedBy: (pigment: string) => `Power absorbed by pigment ${pigment}`,
    lamp: (nm: number) => `${nm} nm lamp`,
    beam: (power: string, nm: number) => `${power} at ${nm} nm`,
    testBeam: (beam: string) => `Test: ${beam}`,
    pigments: (test: string, target: string, lamps: string[], reached: string) =>
      `A plot of what pigment B absorbs against what A does. The test, ${test}, is the point ${target}. ` +
      `The arrows for ${lamps.join(" and ")} end at ${reached}.`,
    pigmentsCaption: "Each thin line holds all that one lamp can do alone. The arrows are the lamps as set.",
  },
  // follows en 0bb6f753
  "pt-BR": {
    benchTitle: "A bancada de igualação",
    bench:
      "Um disco em duas metades. Um comprimento de onda de teste ilumina a metade esquerda, e três lâmpadas ajustáveis, a direita. " +
      "Ao lado, barras comparam as respostas dos cones L, M e S às duas metades.",
    benchCaption:
      "Nenhuma tela mostra luz de um só comprimento de onda. As duas metades recebem o mesmo véu de branco e a mesma " +
      "atenuação, até caberem na tela: ficam mais pálidas que em uma bancada real, e só diferem se as reais também diferirem. " +
      "As barras não têm véu.",
    testWavelength: "Luz de teste",
    lampNames: ["Vermelha", "Verde", "Azul"],
    lampLabels: ["Verm.", "Verde", "Azul"],
    lampSlider: (name, nm) => `${name}, ${nm} nm`,
    test: "Teste",
    cones: "Respostas dos cones",
    left: "esq.",
    right: "dir.",
    matched: "Igualou: os três cones respondem do mesmo modo às duas metades.",
    unmatched: (faults) => `Não igualou. A metade direita tem ${faults.join(", ")}.`,
    tooMuch: (cone) => `${cone} de mais`,
    tooLittle: (cone) => `${cone} de menos`,
    alreadyOff: (name) => `A lâmpada ${name.toLowerCase()} já está apagada.`,
    movedAcross: (name) => `A lâmpada ${name.toLowerCase()} ilumina a metade do teste.`,

    functionsTitle: "Funções de reconstrução de cor",
    amount: "Quantidade da primária",
    notFunctions: "Dê três funções de reconstrução de cor, como { r, g, b } ou { x, y, z }.",

    pigmentsTitle: "O que os dois pigmentos absorvem",
    absorbedBy: (pigment) => `Potência absorvida pelo pigmento ${pigment}`,
    lamp: (nm) => `Lâmpada de ${nm} nm`,
    beam: (power, nm) => `${power} em ${nm} nm`,
    testBeam: (beam) => `Teste: ${beam}`,
    pigments: (test, target, lamps, reached) =>
      `Um gráfico do que o pigmento B absorve em função do que A absorve. O teste, ${test}, é o ponto ${target}. ` +
      `As setas de ${lamps.join(" e ")} terminam em ${reached}.`,
    pigmentsCaption:
      "Cada linha fina contém tudo o que uma lâmpada faz sozinha. As setas são as lâmpadas na potência escolhida.",
  },
});
