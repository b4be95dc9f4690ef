import { exercise, numbers, type Random } from "../../lib/checks";
import { cross2, dot, subtract, total, transpose } from "../../lib/colour/linear";
import { tellApart } from "../vary";

/** Each patch is [r, g, R]. */
type Given = { patches: number[][] };

function sums({ patches }: Given) {
  const [r, g, R] = transpose(patches);
  return { rr: dot(r, r), rg: dot(r, g), gg: dot(g, g), rR: dot(r, R), gR: dot(g, R) };
}

/** The normal equations, by Cramer's rule. */
function solved({ rr, rg, gg, rR, gR }: ReturnType<typeof sums>, determinant = rr * gg - rg * rg): number[] {
  return [(rR * gg - rg * gR) / determinant, (rr * gR - rg * rR) / determinant];
}

const best = (given: Given) => solved(sums(given));

/** The weights that are exact for the two patches that are left. */
const without =
  (patch: number) =>
  ({ patches }: Given) => {
    const [r, g, R] = transpose(patches.toSpliced(patch, 1));
    return [cross2(R, g) / cross2(r, g), cross2(r, R) / cross2(r, g)];
  };

const fitMistakes = {
  withoutThird: without(2),
  withoutSecond: without(1),
  withoutFirst: without(0),
  separately(given: Given) {
    const { rr, gg, rR, gR } = sums(given);
    return [rR / rr, gR / gg];
  },
  rightSides: (given: Given) => [sums(given).rR, sums(given).gR],
  addingToOne({ patches }: Given) {
    const [r, g, R] = transpose(patches);
    const p = dot(subtract(r, g), subtract(R, g)) / dot(subtract(r, g), subtract(r, g));
    return [p, 1 - p];
  },
  determinantSign(given: Given) {
    const all = sums(given);
    return solved(all, all.rr * all.gg + all.rg ** 2);
  },
  sidesCrossed(given: Given) {
    const all = sums(given);
    return solved({ ...all, rR: all.gR, gR: all.rR });
  },
};

type Sum = keyof ReturnType<typeof sums>;

/** The weights when one of the five sums lacks one patch. */
const shortOf = (sum: Sum, patch: number) => (given: Given) =>
  solved({ ...sums(given), [sum]: sums({ patches: given.patches.toSpliced(patch, 1) })[sum] });

const shortSums = (["rr", "rg", "gg", "rR", "gR"] as const).flatMap((sum) =>
  [0, 1, 2].map((patch) => shortOf(sum, patch)),
);

/** The weights when some of the sums are taken as products of two columns' totals. */
const productOfSums = [["rg"], ["rr", "gg"], ["rR", "gR"], ["rg", "rR", "gR"]].map(
  (wrong) => (given: Given) => {
    const totalOf = (column: string) => total(transpose(given.patches)["rgR".indexOf(column)]);
    const products = wrong.map((sum) => [sum, totalOf(sum[0]) * totalOf(sum[1])] as const);
    return solved({ ...sums(given), ...Object.fromEntries(products) });
  },
);

/** One weight is right, and its term keeps its sign on crossing to the other side. */
const signKept = (right: number) => (given: Given) => {
  const [{ rr, rg, gg, rR, gR }, [p, q]] = [sums(given), best(given)];
  return right === 0 ? [p, (gR + p * rg) / gg] : [(rR + q * rg) / rr, q];
};

const errors = (given: Given, [p, q] = best(given)) => given.patches.map(([r, g, R]) => p * r + q * g - R);
const squares = (given: Given, weights?: number[]) =>
  total(errors(given, weights).map((error) => error ** 2));

const sumMistakes = {
  notSquared: (given: Given) => total(errors(given).map(Math.abs)),
  squaredLast: (given: Given) => total(errors(given)) ** 2,
  averaged: (given: Given) => squares(given) / given.patches.length,
  rooted: (given: Given) => Math.sqrt(squares(given)),
  signDropped: (given: Given) => squares(given, best(given).map(Math.abs)),
};

function fresh(random: Random): Given {
  const inputs = [
    [random.integer(4, 5), 1],
    [1, random.integer(2, 3)],
    [2, random.integer(3, 4)],
  ];
  // The last two patches are alike, so no weights can follow misses of opposite sign in them.
  const miss = random.pick([-1, 1]) * random.integer(4, 7);
  const misses = [random.integer(-8, 8), miss, -miss];
  return {
    patches: inputs.map(([r, g], i) => [r, g, (16 * r - 3 * g + misses[i]) / 10]),
  };
}

/** Nearly equal products in the determinant would lose the figures of work by hand. */
function isSound(given: Given): boolean {
  const { rr, rg, gg } = sums(given);
  const canLeaveOneOut = without(0)(given).every(Number.isFinite);
  return (
    canLeaveOneOut &&
    given.patches.every(([, , R]) => R > 0) &&
    rg * rg < 0.5 * rr * gg &&
    best(given)[1] < -0.1
  );
}

const example = {
  patches: [
    [2, 1, 3],
    [1, 2, 0],
    [1, 1, 2],
  ],
};

export default exercise<"16.3", Given>("16.3", {
  textbook: {
    patches: [
      [4, 1, 5.9],
      [1, 3, 0.7],
      [2, 3, 1.2],
    ],
  },
  vary: (random) =>
    random.until(
      () => fresh(random),
      (given) =>
        isSound(given) &&
        tellApart(
          given,
          { expected: best, mistakes: fitMistakes, tolerance: 0.035 },
          { expected: squares, mistakes: sumMistakes, tolerance: 0.05 },
        ),
    ),
})
  .part("16.3a", {
    shortcuts: ["fitMatrix"],
    points: 3,
    stub: `
const { patches } = given("16.3");

check("16.3a", [TODO, TODO]);`,
    answer: numbers({
      unit: "none",
      size: [0, 999],
      labels: ["p", "q"],
      tolerance: 0.025,
      expected: best,
      mistakes: { ...fitMistakes, shortSum: shortOf("rr", 0) },
      variants: { shortSum: shortSums },
      slips: { signInSubstitution: [0, 1].map(signKept), productOfSums },
      example,
    }),
  })
  .part("16.3b", {
    answer: numbers({
      unit: "none",
      size: [0, 999],
      tolerance: 0.02,
      share: 0.02,
      expected: (given) => squares(given),
      followThrough: (given, answerTo) => {
        const own = answerTo("16.3a") as number[];
        return own.includes(0) ? undefined : squares(given, own);
      },
      mistakes: sumMistakes,
      example,
      slips: { unfinished: (given) => total(errors(given)) },
    }),
  });
