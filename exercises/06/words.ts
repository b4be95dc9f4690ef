import { words } from "../../lib/text/language";

export const say = words({
  en: {
    noTotalLeft:
      "This colour has the whole of the white's total, so its complement has a total of 0 and no place on the diagram.",
    trial: (x: number, y: number, Y: number) =>
      `Your formulas, tried on the colour (${x}, ${y}, ${Y}) against white E.`,
  },
  // follows en 0bbcdec5
  "pt-BR": {
    noTotalLeft:
      "O total desta cor já é igual ao do branco, então a complementar tem total 0 e não aparece no diagrama.",
    trial: (x, y, Y) => `Suas fórmulas, testadas na cor (${x}, ${y}, ${Y}) com o branco E.`,
  },
});
