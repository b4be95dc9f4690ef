import { exercise, numbers } from "../../lib/checks";
import { type Chromaticity, xyToUvPrime } from "../../lib/colour";
import { offLocus } from "../../lib/colour/black-body";
import { distance, subtract, total } from "../../lib/colour/linear";
import { uv1960ToXy, xyToUv1960 } from "../../lib/colour/uv";
import { tellApart, toDecimals } from "../vary";

type Given = { first: Chromaticity; second: Chromaticity };

const dividedBy =
  (divisor: (x: number, y: number) => number) =>
  ({ first: [x, y] }: Given) => [(4 * x) / divisor(x, y), (9 * y) / divisor(x, y)];

const point = {
  tolerance: 0.003,
  expected: ({ first }: Given): number[] => xyToUvPrime(first),
  mistakes: {
    older: ({ first }: Given) => xyToUv1960(first),
    signLost: dividedBy((x, y) => 2 * x + 12 * y + 3),
    withoutThree: dividedBy((x, y) => -2 * x + 12 * y),
    crossed: dividedBy((x, y) => -2 * y + 12 * x + 3),
    forXyz: dividedBy((x, y) => x + 15 * y + 3),
  },
};

const gapsOf = ({ first, second }: Given) => subtract(xyToUvPrime(first), xyToUvPrime(second));

const difference = {
  tolerance: 0.004,
  expected: (given: Given) => Math.hypot(...gapsOf(given)),
  mistakes: {
    inXy: ({ first, second }: Given) => distance(first, second),
    older: ({ first, second }: Given) => distance(xyToUv1960(first), xyToUv1960(second)),
    addedGaps: (given: Given) => total(gapsOf(given).map(Math.abs)),
    noRoot: (given: Given) => Math.hypot(...gapsOf(given)) ** 2,
    oneConverted: ({ first, second }: Given) => distance(xyToUvPrime(first), second),
  },
};

export default exercise<"15.3", Given>("15.3", {
  textbook: { first: [0.43, 0.41], second: [0.34, 0.34] },
  vary: (random) =>
    random.until(
      () => {
        const [first, second] = [random.integer(27, 37), random.integer(45, 68)].map((hundreds) =>
          toDecimals(uv1960ToXy(offLocus(100 * hundreds, random.between(-0.006, 0.006, 3))), 3),
        );
        return { first, second };
      },
      (given) => tellApart(given, point, difference),
    ),
})
  .part("15.3a", {
    shortcuts: ["xyToUvPrime"],
    stub: `
const { first, second } = given("15.3");

check("15.3a", [TODO, TODO]);`,
    answer: numbers({
      ...point,
      labels: ["u", "v"],
      names: {
        en: { u: ["u′", "u'", "uPrime", "up"], v: ["v′", "v'", "vPrime", "vp"] },
        "pt-BR": { u: ["u′", "uLinha"], v: ["v′", "vLinha"] },
      },
      unit: "none",
      example: { first: [0.313, 0.329] },
      slips: {
        missingBrackets: ({ first: [x, y] }) => [4 * x, 9 * y].map((top) => (top / -2) * x + 12 * y + 3),
        entryRepeated: [0, 1].map(
          (used) =>
            ({ first }: Given) =>
              xyToUvPrime(first).map((value, i) => (value * first[used]) / first[i]),
        ),
      },
    }),
  })
  .part("15.3b", {
    points: 2,
    stub: `check("15.3b", TODO);`,
    answer: numbers({
      ...difference,
      unit: "none",
      slips: {
        oneTermOnly: [0, 1].map((axis) => (given: Given) => Math.abs(gapsOf(given)[axis])),
      },
    }),
  });
