import { words } from "../../text/language";

export const lightWords = words({
  en: {
    prisms: {
      title: "Newton's two prisms",
      description:
        "White light enters a prism and leaves as a fan of colours, red bent least and violet most. A slit passes only the green to a second prism, which bends it again but leaves it one green beam.",
      caption: "A schematic: real glass spreads the colours much less.",
      white: "White light",
      first: "First prism",
      red: "red bends least",
      violet: "violet bends most",
      slit: "Screen with a slit",
      second: "Second prism",
      unchanged: "Still green",
    },
    band: {
      title: "The waves that we can see",
      description:
        "A scale of electromagnetic waves from gamma rays to radio, on which visible light is a sliver between ultraviolet and infrared. Enlarged, it runs from violet at 380 nm through blue, cyan, green, yellow and orange to red at 780 nm.",
      caption:
        "Each tick of the upper scale is a thousand times the one before. The colours are a guide only: no screen can show a pure wavelength.",
      kinds: ["γ rays", "X-rays", "Ultraviolet", "", "Infrared", "Microwaves", "Radio"],
      hues: ["violet", "blue", "cyan", "green", "yellow", "orange", "red"],
      visible: "Visible light",
      axis: "Wavelength (nm)",
    },
    glow: {
      title: "The glow of a hot object",
      description:
        "The spectrum of a black body: one smooth hump, whose peak moves to shorter wavelengths as the temperature rises.",
      caption:
        "Each curve is scaled to its own peak. Unscaled, a hotter body gives more at every wavelength.",
      power: "Power (peak = 1)",
      temperature: "Temperature",
      colour: "Its colour, beside daylight",
      readout: (peak: number, ratio: string) =>
        `Peak at ${peak} nm. Red (650 nm) has ${ratio} times the power of blue (450 nm).`,
    },
    sensor: {
      title: (response: string) => `The sensor reports the shaded area: ${response}`,
      axis: "Relative power, or sensitivity",
      light: "Light",
      sensitivity: "Sensitivity",
      product: "Light × sensitivity",
    },
    chain: {
      title: "From a lemon to a picture of a lemon",
      description:
        "The broad spectrum of a yellow surface is reduced to three numbers, from which a screen makes a spectrum of a green peak, a red peak and hardly any blue. The two spectra look the same yellow.",
      caption:
        "Both spectra are power against wavelength, to one scale. The screen is a model, with three bell-shaped bands.",
      stages: ["Light from the scene", "What is sent", "Light from the screen"],
      sample: "sample",
      rebuild: "rebuild",
      same: "Different spectra, one colour",
    },
    surfaces: {
      notNamed: "Give each light a name, as in { Daylight: ILLUMINANTS.D65, Bulb: ILLUMINANTS.A }.",
      description: (groups: readonly string[]) =>
        `Surfaces side by side under each light, with these screen colours. ${groups.join(". ")}.`,
      caption: "Each group is drawn as it looks once your eyes have got used to its light.",
    },
  },
  // follows en 368026ef
  "pt-BR": {
    prisms: {
      title: "Os dois prismas de Newton",
      description:
        "A luz branca entra em um prisma e sai como um leque de cores, em que o vermelho é o menos desviado e o violeta, o mais. Uma fenda deixa passar só o verde para um segundo prisma, que o desvia de novo, mas o mantém como um único feixe verde.",
      caption: "Um esquema: o vidro real espalha muito menos as cores.",
      white: "Luz branca",
      first: "Primeiro prisma",
      red: "desvia menos",
      violet: "desvia mais",
      slit: "Anteparo com fenda",
      second: "Segundo prisma",
      unchanged: "Ainda verde",
    },
    band: {
      title: "As ondas que enxergamos",
      description:
        "Uma escala de ondas eletromagnéticas, dos raios gama às ondas de rádio, em que a luz visível é uma fatia estreita entre o ultravioleta e o infravermelho. Ampliada, ela vai do violeta, em 380 nm, ao vermelho, em 780 nm, passando por azul, ciano, verde, amarelo e laranja.",
      caption:
        "Cada marca da escala de cima vale mil vezes a anterior. As cores são só um guia: nenhuma tela mostra um comprimento de onda puro.",
      kinds: ["Raios γ", "Raios X", "Ultravioleta", "", "Infravermelho", "Micro-ondas", "Rádio"],
      hues: ["violeta", "azul", "ciano", "verde", "amarelo", "laranja", "vermelho"],
      visible: "Luz visível",
      axis: "Comprimento de onda (nm)",
    },
    glow: {
      title: "A luz de um objeto quente",
      description:
        "O espectro de um corpo negro: uma única elevação suave, cujo pico se desloca para comprimentos de onda menores quando a temperatura sobe.",
      caption:
        "Cada curva foi dividida pelo próprio pico. Sem isso, o corpo mais quente emite mais em todo comprimento de onda.",
      power: "Potência (pico = 1)",
      temperature: "Temperatura",
      colour: "A cor dele, ao lado da luz do dia",
      readout: (peak, ratio) =>
        `Pico em ${peak} nm. O vermelho (650 nm) tem ${ratio} vezes a potência do azul (450 nm).`,
    },
    sensor: {
      title: (response) => `O sensor informa a área sombreada: ${response}`,
      axis: "Potência relativa ou sensibilidade",
      light: "Luz",
      sensitivity: "Sensibilidade",
      product: "Luz × sensibilidade",
    },
    chain: {
      title: "De um limão à imagem de um limão",
      description:
        "O espectro largo de uma superfície amarela é reduzido a três números, com os quais uma tela produz um espectro com um pico verde, um pico vermelho e quase nada de azul. Os dois espectros parecem o mesmo amarelo.",
      caption:
        "Os dois espectros dão a potência por comprimento de onda, na mesma escala. A tela é um modelo, com três bandas em forma de sino.",
      stages: ["Luz da cena", "O que é enviado", "Luz da tela"],
      sample: "amostrar",
      rebuild: "recriar",
      same: "Espectros diferentes, uma só cor",
    },
    surfaces: {
      notNamed: "Dê um nome a cada luz, como em { Dia: ILLUMINANTS.D65, Lâmpada: ILLUMINANTS.A }.",
      description: (groups) =>
        `Superfícies lado a lado sob cada luz, com estas cores de tela. ${groups.join(". ")}.`,
      caption: "Cada grupo aparece como você o vê depois que os olhos se acostumam àquela luz.",
    },
  },
});
