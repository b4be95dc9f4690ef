import { words } from "../../text/language";

export const solidWords = words({
  en: {
    /** In order of hue, every 60°. */
    hues: ["Red", "Yellow", "Green", "Cyan", "Blue", "Magenta"],
    black: "Black",
    white: "White",
    greys: "Greys",
    turn: "Drag to turn it.",
    cubeTitle: "The RGB cube",
    cube: "A cube with axes R, G and B. Black is at the origin and white at the opposite corner; the other corners are red, yellow, green, cyan, blue and magenta.",
    diagonalTitle: "The RGB cube, seen down its grey diagonal",
    diagonal:
      "The RGB cube seen from white towards black: a hexagon with white at the centre and red, yellow, green, cyan, blue and magenta round it.",
    hexconeTitle: "The HSV hexcone",
    hexcone:
      "A six-sided pyramid standing on its black tip. Value rises to 1 at the top, saturation grows from the grey axis outwards, and hue is the angle round that axis.",
    cutAway: "One sixth is cut away to show the greys on the axis.",
    slicesTitle: "Two slices through the HSV hexcone",
    slices:
      "On the left, the hexagon of all colours with the chosen value. On the right, the triangle of all colours with the chosen hue. The chosen colour is ringed in both.",
    slicesHelp: "Move a slider or drag a ring. A selected ring also follows the arrow keys.",
    hue: "Hue",
    saturation: "Saturation",
    value: "Value",
    across: (value: string) => `Across, at V = ${value}`,
    down: (hue: string) => `Down, at H = ${hue}°`,
    hueHandle: "Hue and saturation",
    valueHandle: "Saturation and value",
    noHue: "none",
  },
  // follows en a4cde3d3
  "pt-BR": {
    hues: ["Vermelho", "Amarelo", "Verde", "Ciano", "Azul", "Magenta"],
    black: "Preto",
    white: "Branco",
    greys: "Cinzas",
    turn: "Arraste para girar.",
    cubeTitle: "O cubo RGB",
    cube: "Um cubo com eixos R, G e B. O preto fica na origem e o branco no vértice oposto; os outros vértices são vermelho, amarelo, verde, ciano, azul e magenta.",
    diagonalTitle: "O cubo RGB, visto pela diagonal dos cinzas",
    diagonal:
      "O cubo RGB visto do branco para o preto: um hexágono com o branco no centro e vermelho, amarelo, verde, ciano, azul e magenta em volta.",
    hexconeTitle: "O hexacone HSV",
    hexcone:
      "Uma pirâmide de seis lados apoiada na ponta preta. O valor sobe até 1 no topo, a saturação cresce do eixo dos cinzas para fora, e o matiz é o ângulo em torno desse eixo.",
    cutAway: "Um sexto foi retirado para mostrar os cinzas no eixo.",
    slicesTitle: "Dois cortes do hexacone HSV",
    slices:
      "À esquerda, o hexágono de todas as cores com o valor escolhido. À direita, o triângulo de todas as cores com o matiz escolhido. Nos dois, um anel marca a cor escolhida.",
    slicesHelp: "Mova um controle ou arraste um anel. O anel selecionado também obedece às setas.",
    hue: "Matiz",
    saturation: "Saturação",
    value: "Valor",
    across: (value) => `Horizontal, V = ${value}`,
    down: (hue) => `Vertical, H = ${hue}°`,
    hueHandle: "Matiz e saturação",
    valueHandle: "Saturação e valor",
    noHue: "nenhum",
  },
});
