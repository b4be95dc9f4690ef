import type * as en from "../../en";

export const lamps: typeof en.lamps = {
  lamp: "Lâmpada",
  balance: {
    title: "O ajuste de branco de uma câmera",
    description:
      "Uma fotografia e um cartão cinza sob uma lâmpada colorida. Os dois ficam alaranjados ou azulados até que a câmera seja ajustada para a temperatura de cor da lâmpada.",
    caption: "O efeito da lâmpada sobre a fotografia é simulado.",
    card: "Cartão cinza sob a mesma luz",
    setting: "Ajuste da câmera",
    unknown: (number) => `Misteriosa ${number}`,
    readout: (pixel, chroma) => `O pixel do cartão é ${pixel}. O croma dele é ${chroma}.`,
  },
  adaptation: {
    title: "A correção é boa?",
    description:
      "Uma cartela de 24 amostras divididas ao meio. A metade esquerda de cada uma é uma superfície à luz do dia. A direita é a mesma superfície sob uma lâmpada, depois de uma correção para o branco da lâmpada.",
    caption: "Metade esquerda de cada amostra: à luz do dia. Metade direita: sob a lâmpada, já corrigida.",
    method: "Ganhos em",
    methods: { none: "Nada", xyzScaling: "X, Y e Z", vonKries: "Cones (von Kries)", bradford: "Bradford" },
    lamps: { filament: "Filamento", phosphor: "LED branco", threeLeds: "Três LEDs" },
    readout: (mean, worst) =>
      `As metades diferem em ΔE = ${mean}, em média, e em ${worst} no pior caso, o da moldura.`,
  },
  uniform: {
    title: "De xy a u′v′",
    description:
      "O contorno do diagrama de cromaticidade, com as 25 elipses de MacAdam. Em xy, as verdes são muito maiores que as azuis. Em u′v′, as verdes encolhem, as azuis crescem e as elipses ficam mais parecidas.",
    caption: "As elipses estão ampliadas dez vezes.",
    slider: "De xy a u′v′",
    readout: (ratio) => `Entre todas as elipses, o maior raio é ${ratio} vezes o menor.`,
  },
  white: {
    title: "Temperatura de cor e Duv",
    description:
      "A curva dos corpos negros no diagrama uv, cortada em ângulo reto por linhas de mesma temperatura. Uma lâmpada fica fora da curva, ligada ao ponto mais próximo dela.",
    caption:
      "A amostra tem o corpo negro mais próximo à esquerda e a lâmpada à direita. As linhas transversais estão em kelvin.",
    locus: "Curva de Planck",
    temperature: "Temperatura",
    duv: "Duv",
    readout: (uv, xy, mired) => `(u, v) = ${uv}, (x, y) = ${xy}, ${mired} mireds.`,
  },
  rendering: {
    title: "Uma lâmpada e a sua referência",
    description:
      "Os espectros de uma lâmpada e de uma luz de referência com a mesma temperatura de cor. Acima deles há nove cores de teste, sob a referência e sob a lâmpada.",
    caption: "Fileira de cima: as cores de teste sob a referência. Fileira de baixo: sob a lâmpada.",
    reference: "Referência",
    report: (kelvin, duv, Ra, R9) => `${kelvin} K, Duv = ${duv}, Ra = ${Ra}, R9 = ${R9}.`,
    readout: (kelvin, Ra, R9, efficacy) =>
      `Sempre ${kelvin} K. Ra = ${Ra}, R9 = ${R9} e ${efficacy} lúmens por watt de luz.`,
  },
};

// follows en 886ea304
