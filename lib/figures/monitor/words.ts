import { words } from "../../text/language";

export const monitorWords = words({
  en: {
    names: { red: "Red", green: "Green", blue: "Blue", white: "White" },
    initials: { red: "R", green: "G", blue: "B", white: "W" },

    benchTitle: "From primaries and white to the matrix",
    bench:
      "The chromaticity diagram with a monitor's three primaries and its white, each of which can be moved, and beside them its matrix from RGB to XYZ.",
    benchHelp:
      "Drag a ring, or reach it with Tab and use the arrow keys. The discs' areas are in proportion to the primaries' totals, X + Y + Z.",
    sum: "sum",
    totals: (totals: string) => `Totals (Cr, Cg, Cb) = ${totals}`,
    noMatrix:
      "No matrix: the white is not inside the triangle, so these three lights cannot add up to it. Move it back in.",

    cubeTitle: "The RGB cube in XYZ",
    cube: "A slanted box with one corner at black. Its three edges from that corner are the primaries, the columns of the matrix, and the far corner is white.",
    partWay: (percent: string) => `The RGB cube, ${percent}% of the way to XYZ`,
    turn: "The thick edges are the matrix's columns, and the dotted diagonal holds the greys. Drag to turn it.",

    matrixTitle: "The monitor that this matrix describes",
    matrixHelp: "Crosses mark the chromaticity of each column, and of the three columns added together.",
    columnsHelp: "Crosses mark the chromaticity of each column.",
    ofMatrix: "The matrix",
    specified: "Specified",
    specifiedWhite: "specified white",
    column: (number: number) => `column ${number}`,
    allColumns: (luminance: string) => `all three, Y = ${luminance}`,

    monitor: "The monitor",
    coloursTitle: "Your colours on the diagram",
    landingTitle: "What the monitor would show for your RGB",
    landingHelp:
      "Discs are the colours asked for. Crosses are where your RGB values land, with negative light allowed.",
    wanted: (luminances: string) => `wanted: Y = ${luminances}`,
    yours: (luminances: string) => `yours: Y = ${luminances}`,
  },
  // follows en 86941a3b
  "pt-BR": {
    names: { red: "Vermelho", green: "Verde", blue: "Azul", white: "Branco" },
    initials: { red: "R", green: "G", blue: "B", white: "branco" },

    benchTitle: "Das primárias e do branco à matriz",
    bench:
      "O diagrama de cromaticidade com as três primárias e o branco de um monitor, todos móveis, e ao lado a matriz de RGB para XYZ desse monitor.",
    benchHelp:
      "Arraste um anel, ou selecione-o com Tab e use as setas. As áreas dos discos são proporcionais aos totais das primárias, X + Y + Z.",
    sum: "soma",
    totals: (totals) => `Totais (Cr, Cg, Cb) = ${totals}`,
    noMatrix:
      "Não há matriz: o branco não está dentro do triângulo, então nenhuma soma destas três luzes o produz. Traga-o de volta para dentro.",

    cubeTitle: "O cubo RGB em XYZ",
    cube: "Uma caixa inclinada com um vértice no preto. As três arestas que saem dele são as primárias, isto é, as colunas da matriz, e o vértice oposto é o branco.",
    partWay: (percent) => `O cubo RGB, a ${percent}% do caminho para XYZ`,
    turn: "As arestas grossas são as colunas da matriz, e a diagonal pontilhada contém os cinzas. Arraste para girar.",

    matrixTitle: "O monitor que esta matriz descreve",
    matrixHelp: "As cruzes marcam a cromaticidade de cada coluna e a da soma das três colunas.",
    columnsHelp: "As cruzes marcam a cromaticidade de cada coluna.",
    ofMatrix: "A matriz",
    specified: "Especificado",
    specifiedWhite: "branco especificado",
    column: (number) => `coluna ${number}`,
    allColumns: (luminance) => `as três, Y = ${luminance}`,

    monitor: "O monitor",
    coloursTitle: "Suas cores no diagrama",
    landingTitle: "O que o monitor mostraria com o seu RGB",
    landingHelp:
      "Os discos são as cores pedidas. As cruzes marcam onde caem os seus valores RGB, admitindo luz negativa.",
    wanted: (luminances) => `pedida: Y = ${luminances}`,
    yours: (luminances) => `a sua: Y = ${luminances}`,
  },
});
