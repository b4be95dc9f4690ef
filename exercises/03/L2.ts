import { exercise, fields, formula, type Random } from "../../lib/checks";

function sample(random: Random) {
  const [a1, b1, a2, b2] = [0, 1, 2, 3].map(() => random.between(0.05, 0.95, 6));
  return { P1: random.between(100, 1000, 3), a1, b1, a2, b2 };
}

/** The same slips can be made for either pigment. */
const powerFor = (c: "a" | "b") => ({
  sample,
  expected: `P1 * ${c}1 / ${c}2`,
  mistakes: { upsideDown: `P1 * ${c}2 / ${c}1`, absorbedPower: `P1 * ${c}1`, noPower: `${c}1 / ${c}2` },
});

export default exercise("L2").part("L2", {
  points: 3,
  stub: `
check("L2", {
  forA: "TODO",
  forB: "TODO",
  b2: "TODO",
});`,
  answer: fields({
    forA: formula(powerFor("a")),
    forB: formula(powerFor("b")),
    b2: formula({
      sample,
      expected: "a2 * b1 / a1",
      mistakes: { equalProducts: "a1 * b1 / a2", sameFraction: "b1", equalDifferences: "a2 + b1 - a1" },
    }),
  }),
});
