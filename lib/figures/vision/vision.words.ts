import { words } from "../../text/language";

export const visionWords = words({
  en: {
    wavelength: "Wavelength",
    eye: {
      title: "The right eye, seen from above",
      description:
        "A section through the eye. Light crosses the cornea, the pupil in the iris, and the lens, which hangs from the ciliary muscle. It comes to a focus on the fovea, a pit in the retina, which lines the white sclera. To one side the optic nerve leaves, making a gap in the retina: the blind spot.",
      caption:
        "A schematic. The real eye is about 24 mm long; the nose would be at the bottom of this picture.",
      light: "Light",
      parts: {
        cornea: "Cornea",
        iris: "Iris",
        muscle: "Ciliary muscle",
        pupil: "Pupil",
        lens: "Lens",
        sclera: "Sclera",
        retina: "Retina",
        fovea: "Fovea",
        blindSpot: "Blind spot",
        nerve: "Optic nerve",
      },
    },
    blindSpot: {
      title: "Find your blind spot",
      description:
        "Two rows, each with a cross on the left. Far to the right, the upper row has a black dot, and the lower a blue bar with a gap in it.",
      caption: "Cover your left eye, keep looking at a cross, and move slowly towards the screen.",
    },
    contrast: {
      description:
        "Two squares of exactly the same colour. The one on a dark surround looks lighter than the one on a light surround.",
      caption: "The two small squares send your eye exactly the same light.",
    },
    retina: {
      title: "Rods and cones across the retina (schematic)",
      description:
        "Cones have one tall, narrow peak at the fovea and are sparse elsewhere. Rods are absent at the fovea, densest about 20 degrees from it, and thin out beyond. Neither is found in the blind spot, about 15 degrees towards the nose.",
      caption: "These curves are drawn to show the usual shape. They are not measurements.",
      angle: "Angle from the fovea (degrees; positive towards the nose)",
      density: "Receptors (thousands per mm²)",
      rods: "Rods",
      cones: "Cones",
      fovea: "Fovea",
      blindSpot: "Blind spot",
    },
    cones: {
      title: "The three kinds of cone",
      description:
        "Three humps of sensitivity against wavelength. S stands apart at the short end; M and L are broad, and overlap for most of their width.",
      axis: "Sensitivity (peak = 1)",
    },
    rods: {
      title: "Matching with one pigment",
      description:
        "A test light and your light side by side, twice: in their daytime hues, and as the greys that the rods report.",
      caption:
        "The left pair shows only the hues. The greys are drawn far brighter than night vision really is.",
      power: "Power",
      day: "Their hues by day",
      night: "What the rods report",
      sides: ["Test", "Yours"],
      light: (side: string, nm: number, power: number) => `${side}\n${power} units at ${nm} nm`,
      caught: (test: string, yours: string) => `Rod response: test ${test}, yours ${yours}.`,
      match: "A match!",
      brighter: "Yours is brighter.",
      darker: "Yours is darker.",
    },
  },
  // follows en ac857e6e
  "pt-BR": {
    wavelength: "Comprimento de onda",
    eye: {
      title: "O olho direito, visto de cima",
      description:
        "Um corte do olho. A luz atravessa a córnea, a pupila, que é a abertura da íris, e o cristalino, preso ao músculo ciliar. Ela é focalizada na fóvea, uma depressão da retina, que reveste por dentro a esclera branca. De um lado sai o nervo óptico, deixando uma falha na retina: o ponto cego.",
      caption:
        "Um esquema. O olho real tem cerca de 24 mm de comprimento; o nariz ficaria na parte de baixo da figura.",
      light: "Luz",
      parts: {
        cornea: "Córnea",
        iris: "Íris",
        muscle: "Músculo ciliar",
        pupil: "Pupila",
        lens: "Cristalino",
        sclera: "Esclera",
        retina: "Retina",
        fovea: "Fóvea",
        blindSpot: "Ponto cego",
        nerve: "Nervo óptico",
      },
    },
    blindSpot: {
      title: "Encontre seu ponto cego",
      description:
        "Duas fileiras, cada uma com uma cruz à esquerda. Bem à direita, a de cima tem um ponto preto, e a de baixo, uma barra azul com uma falha.",
      caption: "Cubra o olho esquerdo, olhe fixamente para uma cruz e aproxime-se devagar da tela.",
    },
    contrast: {
      description:
        "Dois quadrados exatamente da mesma cor. O que está sobre o fundo escuro parece mais claro que o que está sobre o fundo claro.",
      caption: "Os dois quadrados pequenos enviam ao seu olho exatamente a mesma luz.",
    },
    retina: {
      title: "Bastonetes e cones ao longo da retina (esquema)",
      description:
        "Os cones têm um pico alto e estreito na fóvea e são escassos no resto. Os bastonetes não existem na fóvea, são mais densos a uns 20 graus dela e vão rareando depois. Não há nenhum dos dois no ponto cego, a uns 15 graus na direção do nariz.",
      caption: "Estas curvas foram desenhadas para mostrar a forma típica. Não são medições.",
      angle: "Ângulo a partir da fóvea (graus; positivo rumo ao nariz)",
      density: "Receptores (milhares por mm²)",
      rods: "Bastonetes",
      cones: "Cones",
      fovea: "Fóvea",
      blindSpot: "Ponto cego",
    },
    cones: {
      title: "Os três tipos de cone",
      description:
        "Três curvas de sensibilidade em função do comprimento de onda. S fica isolada, nas ondas curtas; M e L são largas e se sobrepõem em quase toda a extensão.",
      axis: "Sensibilidade (pico = 1)",
    },
    rods: {
      title: "Igualação com um só pigmento",
      description:
        "Uma luz de teste e a sua luz lado a lado, duas vezes: nos matizes que têm de dia e nos cinzas que os bastonetes informam.",
      caption:
        "O par da esquerda mostra só os matizes. Os cinzas aparecem muito mais claros do que são na visão noturna.",
      power: "Potência",
      day: "Os matizes, de dia",
      night: "O que os bastonetes informam",
      sides: ["Teste", "A sua"],
      light: (side, nm, power) => `${side}\n${power} unid. em ${nm} nm`,
      caught: (test, yours) => `Resposta dos bastonetes: teste ${test}, a sua ${yours}.`,
      match: "Igualou!",
      brighter: "A sua está mais clara.",
      darker: "A sua está mais escura.",
    },
  },
});
