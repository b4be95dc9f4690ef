import { exercise, numbers } from "../../lib/checks";
import { chromaticity, fromXyY, isRealColour, type XyY } from "../../lib/colour";
import { solve, transform, transpose } from "../../lib/colour/linear";
import { isAbout, isChromaticity } from "../properties";
import { realChromaticity, tellApart, toDecimals } from "../vary";
import { TO_CONES } from "./cones";

type Given = { light: XyY; cones: number[] };

const withXyz =
  (convert: (light: XyY) => number[]) =>
  ({ light }: Given) =>
    transform(TO_CONES, convert(light));

const toCones = {
  tolerance: 0.03,
  share: 0.015,
  expected: withXyz(fromXyY),
  mistakes: {
    xyYAsXyz: withXyz((light) => light),
    shares: withXyz(([x, y]) => [x, y, 1 - x - y]),
    timesLuminance: withXyz(([x, y, Y]) => [x * Y, Y, (1 - x - y) * Y]),
    stoppedAtXyz: ({ light }: Given): number[] => fromXyY(light),
    columns: ({ light }: Given) => transform(transpose(TO_CONES), fromXyY(light)),
    signsLost: ({ light }: Given) =>
      transform(
        TO_CONES.map((row) => row.map(Math.abs)),
        fromXyY(light),
      ),
  },
};

const withX =
  (X: (L: number, Y: number, Z: number) => number) =>
  ({ cones: [L, M, S] }: Given): number[] =>
    chromaticity([X(L, L + M, S), L + M, S]);

const toChromaticity = {
  tolerance: 0.004,
  expected: ({ cones }: Given): number[] => chromaticity(solve(TO_CONES, cones)),
  mistakes: {
    coneShares: ({ cones }: Given): number[] => chromaticity(cones),
    forwards: ({ cones }: Given): number[] => chromaticity(transform(TO_CONES, cones)),
    notShares: ({ cones }: Given) => solve(TO_CONES, cones).slice(0, 2),
    signOfZ: withX((L, Y, Z) => (L - 0.543 * Y - 0.033 * Z) / 0.155),
    withoutZ: withX((L, Y) => (L - 0.543 * Y) / 0.155),
    notDivided: withX((L, Y, Z) => L - 0.543 * Y + 0.033 * Z),
  },
};

export default exercise<"14.1", Given>("14.1", {
  textbook: { light: [0.4, 0.25, 10], cones: [7.4, 4.6, 9] },
  vary: (random) =>
    random.until(
      () => {
        const other = fromXyY([
          random.between(0.2, 0.42, 2),
          random.between(0.25, 0.5, 2),
          random.integer(6, 12),
        ]);
        return {
          light: [...realChromaticity(random), random.integer(4, 20)],
          cones: toDecimals(transform(TO_CONES, other), 1),
        };
      },
      (given) =>
        isRealColour(toChromaticity.expected(given)) &&
        given.light[1] >= 0.2 &&
        tellApart(given, toCones, toChromaticity),
    ),
})
  .part("14.1a", {
    shortcuts: ["xyzToLms"],
    points: 2,
    stub: `
const { light } = given("14.1");

check("14.1a", [TODO, TODO, TODO]);`,
    answer: numbers({
      ...toCones,
      labels: ["L", "M", "S"],
      unit: "none",
      size: [0, 999],
      example: { light: [0.45, 0.5, 10] },
      slips: {
        wrongZ: [
          withXyz(([x, y, Y]) => [(x * Y) / y, Y, 1 - x - y]),
          withXyz(([x, y, Y]) => [(x * Y) / y, Y, (1 - x - y) * Y]),
          withXyz(([x, y, Y]) => [(x * Y) / y, Y, Y / y]),
        ],
        wrongTotal: [
          withXyz(([x, y, Y]) => [x * y * Y, Y, (1 - x - y) * y * Y]),
          withXyz(([x, y, Y]) => [x * Y, y * Y, (1 - x - y) * Y]),
        ],
        matrixBackwards: ({ light }) => solve(TO_CONES, fromXyY(light)),
      },
      properties: { missesLuminance: ([L, M], { light }) => isAbout([L + M], [light[2]]) },
    }),
  })
  .part("14.1b", {
    shortcuts: ["lmsToXyz"],
    points: 2,
    stub: `
const { cones } = given("14.1");

check("14.1b", [TODO, TODO]);`,
    answer: numbers({
      ...toChromaticity,
      labels: ["x", "y"],
      unit: "none",
      slips: {
        matrixSideways: ({ cones }) => chromaticity(solve(transpose(TO_CONES), cones)),
        missingBrackets: ({ cones }) => {
          const [X, Y, Z] = solve(TO_CONES, cones);
          return [X, Y].map((top) => top / X + Y + Z);
        },
        wrongTotal: ({ cones }) => {
          const [X, Y] = solve(TO_CONES, cones);
          return [X / (X + Y), Y / (X + Y)];
        },
      },
      properties: { notChromaticity: isChromaticity },
    }),
  });
