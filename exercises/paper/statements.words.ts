import { words } from "../../lib/text/language";
import type { Rewording } from "../../lib/worksheet/paper";

const ORDINAIS = { first: "*primeira*", second: "*segunda*", third: "*terceira*" };

/** Where a statement speaks of cells, checks or the library, what it says on paper. */
export const rewordings = words({
  en: {
    P1a: { sentences: [["in the cell", "Find its `[X, Y, Z]`."]] },
    P1c: {
      sentences: [
        ["Answer with", ""],
        ["The cell has", "Use each spectrum from 380 to 780 nm."],
      ],
    },
    "10.1": { sentences: [["The verdict", ""]] },
    "10.2a": {
      sentences: [
        ["`CONES.S`", ""],
        ["with a loop", "Read the peaks from the curves."],
      ],
    },
    "10.2b": { sentences: [["Look up", "Think which colours your three wavelengths have in the spectrum."]] },
    "2.7a": { sentences: [["The check", "The hue is what counts."]] },
    "2.12a": { sentences: [["you can check", "Each earns half the marks."]] },
    "2.18b": {
      sentences: [
        [
          "Answer with",
          "Give it in nanometres, with or without the minus sign that marks it as complementary.",
        ],
      ],
    },
    L2: { names: { forA: "$P_2$ (A)", forB: "$P_2$ (B)" } },
    L5a: { sentences: [["Answer with", "Give them just as the equations do."]] },
    "2.4a": {
      sentences: [
        ["Give a list", "The table has the colour `[R, G, B]` of light of each wavelength."],
        [
          "The check plots",
          "Plot two views, $G$ against $R$ above the axis and $B$ against $R$ below it. In each, join the points in order, and each point to black.",
        ],
      ],
    },
    "2.15": { sentences: [["The figure marks", ""]] },
    P4a: { sentences: [["`PHOTOPIC`", "A watt at the peak of $V(\\lambda)$ gives 683 lumens."]] },
    P2: {
      sentences: [
        ["`multiply(T, v)`", "Find the matrix that does this, multiplying a column vector on its right."],
      ],
    },
    P3b: { sentences: [["as a list", "Give the matrix that takes $(R, G, B)$ to $(X, Y, Z)$."]] },
    "2.5a": {
      sentences: [
        ["Answer with", "Mark the colour on the diagram, and draw its fence with a ruler."],
        ["may miss", ""],
      ],
    },
    "2.6a": { sentences: [["`wavelengthToXyz", "The table gives the tristimulus values of one watt."]] },
    "10.3a": { sentences: [["Answer with", ""]] },
    "10.3b": { columns: ["$X$", "$Y$", "$Z$"] },
    "10.3c": { sentences: [["each field", "Plot them on the diagram to see."]] },
    "10.3d": {
      sentences: [
        ["Answer with", "Give the wavelengths in nanometres."],
        ["Each check", ""],
      ],
    },
    "2.8b": { sentences: [["Then try it", ""]] },
    "2.8c": {
      sentences: [
        [
          "using your counts",
          'Discuss the word "all", using your counts for pictures 100, 1000 and 100000 pixels wide.',
        ],
      ],
    },
    "2.9b": {
      sentences: [
        ["Your picture", "The picture that your function paints looks like the chromaticity diagram."],
      ],
    },
    "10.4a": { sentences: [["You may compute", "Plot both points, and use a ruler."]] },
    "10.5a": {
      sentences: [
        ["`outline`", "Draw its outline on the diagram, and mark its white."],
        ["The check", ""],
      ],
    },
    "10.5b": { names: { filmOnly: "film only", screenOnly: "screen only" } },
    "2.13a": {
      sentences: [
        ["mathjs", ""],
        ["`gamutWeights`", ""],
      ],
    },
    "10.6a": { sentences: [["Answer with", ""]] },
    "2.14b": {
      sentences: [
        ["The check shows", ""],
        ["Try more", ""],
      ],
    },
    "10.7b": { sentences: [["afterwards", "Plot it on the diagram: would you call it white?"]] },
    "10.8": { sentences: [["its first job", ""]] },
    L8: { sentences: [["mathjs", ""]] },
    L9: { sentences: [["Answer with", "Give each as `[x, y, Y]`."]] },
    L10: { sentences: [["Answer with", "Leave any number below 0 or above 1 as it comes."]] },
    L11: { sentences: [["`rgbToXyzMatrix", ""]] },
    "10.9": {
      sentences: [["Answer with", "Give the readings in cd/m²."]],
      columns: ["red", "green", "blue", "the colour"],
    },
    "10.9b": { sentences: [["the library's", "Use this monitor's curve and factors."]] },
    "2.20b": {
      sentences: [
        ["answer with a list", "Draw the solid that is left, and list all its corners as `[R, G, B]`."],
        ["The check", ""],
      ],
    },
    "10.13": { sentences: [["`null`", "Put a dash for a coordinate that has no value."]] },
    P9a: { sentences: [["in the cell", "Convert the RGB colour {{colour}} to HSI."]] },
    P10c: {
      sentences: [
        ["if they have passed", "You may call your two functions above."],
        ["`srgbToLab`", ""],
      ],
    },
    P11b: { sentences: [["The check", ""]] },
  } as Record<string, Rewording>,
  // follows en a1c659f9
  "pt-BR": {
    P1a: { sentences: [["na célula", "Calcule o seu `[X, Y, Z]`."]] },
    P1c: {
      sentences: [
        ["Responda com", ""],
        ["A célula", "Use cada espectro de 380 a 780 nm."],
      ],
    },
    "10.1": {
      sentences: [["O resultado", ""]],
      names: { vivid: "*viva*", dark: "*escura*", neutral: "*neutra*" },
    },
    "10.2a": {
      sentences: [
        ["`CONES.S`", ""],
        ["um laço", "Leia os picos nas curvas."],
      ],
    },
    "10.2b": {
      sentences: [
        ["faixa do espectro", "Pense nas cores que os seus três comprimentos de onda têm no espectro."],
      ],
    },
    "2.7a": { sentences: [["se confere", "O que conta é o matiz."]] },
    "2.12a": { sentences: [["pode conferir", "Cada uma vale metade dos pontos."]] },
    "2.18b": {
      sentences: [
        ["Responda com", "Dê-o em nanômetros, com ou sem o sinal de menos que o marca como complementar."],
      ],
    },
    L2: { names: { forA: "$P_2$ (A)", forB: "$P_2$ (B)" } },
    L4: { sentences: [["Responda com", ""]], columns: ["*primeira*", "*segunda*"] },
    L5a: {
      sentences: [["Responda com", "Dê-as do jeito que saírem das equações."]],
      columns: ["*primeira*", "*segunda*"],
    },
    "2.4a": {
      sentences: [
        ["Dê uma lista", "A tabela traz a cor `[R, G, B]` da luz de cada comprimento de onda."],
        [
          "Ao conferir",
          "Desenhe duas vistas: $G$ em função de $R$ acima do eixo, e $B$ em função de $R$ abaixo dele. Em cada uma, ligue os pontos em ordem, e cada ponto ao preto.",
        ],
      ],
    },
    "2.15": { sentences: [["A figura marca", ""]] },
    P4a: {
      sentences: [
        ["Responda com", ""],
        ["`PHOTOPIC`", "Um watt no pico de $V(\\lambda)$ dá 683 lúmens."],
      ],
      columns: ["*primeira*", "*segunda*"],
    },
    P2: {
      sentences: [
        [
          "`multiply(T, v)`",
          "Encontre a matriz que faz isso, multiplicando um vetor coluna posto à direita.",
        ],
      ],
    },
    P3b: { sentences: [["como uma lista", "Dê a matriz que leva $(R, G, B)$ a $(X, Y, Z)$."]] },
    "2.5a": {
      sentences: [
        ["Responda com", "Marque a cor no diagrama e trace a cerca com uma régua."],
        ["pode se afastar", ""],
      ],
    },
    "2.6a": { sentences: [["`wavelengthToXyz", "A tabela dá as coordenadas tricromáticas de um watt."]] },
    "10.3a": { sentences: [["Responda com", ""]] },
    "10.3b": { columns: ["$X$", "$Y$", "$Z$"] },
    "10.3c": { sentences: [["cada campo", "Marque-as no diagrama para ver."]] },
    "10.3d": {
      sentences: [
        ["Responda com", "Dê os comprimentos de onda em nanômetros."],
        ["você confere", ""],
      ],
    },
    "2.8b": { sentences: [["experimente a função", ""]] },
    "2.8c": {
      sentences: [
        [
          "suas contagens",
          'Discuta a palavra "todas", com base nas suas contagens para imagens de 100, 1000 e 100000 pixels de largura.',
        ],
      ],
    },
    "2.9b": {
      sentences: [
        ["A sua imagem", "A imagem que a sua função pinta se parece com o diagrama de cromaticidade."],
      ],
    },
    "10.4a": {
      sentences: [["`wavelengthToXy", "Marque os dois pontos e use uma régua."]],
      columns: ["*λ* (nm)", "*pureza*"],
    },
    "10.5a": {
      sentences: [
        ["`outline`", "Trace o contorno no diagrama e marque o branco do filme."],
        ["você confere", ""],
      ],
    },
    "10.5b": { names: { filmOnly: "só o filme", screenOnly: "só a tela" } },
    "2.13a": {
      sentences: [
        ["mathjs", ""],
        ["`gamutWeights`", ""],
      ],
    },
    "2.13c": {
      sentences: [
        [
          "`kind`",
          "Diga de que tipo ela é, e dê o seu comprimento de onda dominante, em nanômetros, em relação ao branco E.",
        ],
      ],
      names: { wavelength: "*λ* (nm)" },
    },
    "10.6a": { sentences: [["Responda com", ""]], names: ORDINAIS },
    "10.6b": { names: ORDINAIS },
    "2.14b": {
      sentences: [
        ["Ao conferir", ""],
        ["Experimente", ""],
      ],
    },
    "10.7b": { sentences: [["Depois,", "Marque-a no diagrama: você chamaria essa cor de branco?"]] },
    "10.8": { sentences: [["estreá-la", ""]] },
    L8: {
      sentences: [
        ["`matrix`", "Encontre a matriz que leva RGB linear a XYZ, e a sua inversa, que leva XYZ a RGB."],
        ["mathjs", ""],
      ],
      names: { matrix: "*matriz*", inverse: "*inversa*" },
    },
    L9: {
      sentences: [
        ["Responda com", "Dê cada cor na forma `[x, y, Y]`."],
        [
          "`matrix`",
          "Se você já respondeu a L8, use a sua matriz: contas corretas a partir dela valem os pontos, mesmo que ela tenha algum erro.",
        ],
      ],
    },
    L10: {
      sentences: [
        ["Responda com", "Deixe como estiver qualquer número abaixo de 0 ou acima de 1."],
        [
          "`inverse`",
          "Se você já respondeu a L8, use a sua inversa: contas corretas a partir dela valem os pontos, mesmo que ela tenha algum erro.",
        ],
      ],
    },
    L11: { sentences: [["`rgbToXyzMatrix", ""]] },
    "10.9": {
      sentences: [["Responda com", "Dê as leituras em cd/m²."]],
      columns: ["vermelho", "verde", "azul", "a cor"],
    },
    "10.9b": { sentences: [["da biblioteca", "Use a curva e os fatores deste monitor."]] },
    "2.20b": {
      sentences: [
        [
          "responda com a lista",
          "Desenhe o sólido que resta, e liste todos os seus vértices na forma `[R, G, B]`.",
        ],
        ["Ao conferir", ""],
      ],
    },
    "10.12a": { names: { dark: "*escura*", light: "*clara*" } },
    "10.13": { sentences: [["`null`", "Ponha um traço na coordenada que não estiver definida."]] },
    P9a: { sentences: [["na célula", "Converta a cor RGB {{colour}} para HSI."]] },
    P10c: {
      sentences: [
        ["se elas passaram", "Você pode chamar as suas duas funções acima."],
        ["`srgbToLab`", ""],
      ],
    },
    P11a: { sentences: [["Responda com", "Dê o valor e o croma."]], columns: ["*valor*", "*croma*"] },
    P11b: { sentences: [["Ao conferir", ""]] },
  },
});
