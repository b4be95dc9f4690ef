import fc from "fast-check";
import { expect } from "vitest";
import { parseExpression } from "../../lib/checks/expression";
import { OF_FORMULAS } from "./samples";
import { type Fuzz, resultOrRefusal, textOf } from "./support";

const SCOPE = { x: 0.7, y1: 1.9 };
const read = (text) => parseExpression(text, Object.keys(SCOPE));

const SPELLINGS = [
  [["+", " + "], (a, b) => a + b],
  [["-", " − ", "–"], (a, b) => a - b],
  [["*", "×", " · ", "", " "], (a, b) => a * b],
  [["/", " ÷ "], (a, b) => a / b],
] as const;
const POWERS = { "^2": 2, "**3": 3, "^(-1)": -1, "²": 2, "³": 3, "⁴": 4, "⁻¹": -1, "¹²": 12 };
const LEAVES = {
  x: 0.7,
  y1: 1.9,
  y_1: 1.9,
  "y₁": 1.9,
  "3": 3,
  "0.25": 0.25,
  "0,25": 0.25,
  "2e-1": 0.2,
  "½": 0.5,
};

/** Formulas as people type them, each with the value that JavaScript gives it. */
const { typed } = fc.letrec((tie) => {
  const inner = tie("typed") as fc.Arbitrary<[string, number]>;
  const leaf = fc.constantFrom(...Object.entries(LEAVES));
  const bracketed = fc
    .tuple(inner, fc.constantFrom("()", "[]"))
    .map(([[text, value], [open, close]]) => [open + text + close, value]);
  return {
    typed: fc.oneof(
      { maxDepth: 4 },
      leaf,
      fc
        .tuple(bracketed, fc.constantFrom(...SPELLINGS), fc.nat(), bracketed)
        .map(([a, [signs, apply], n, b]) => [a[0] + signs[n % signs.length] + b[0], apply(a[1], b[1])]),
      fc
        .tuple(fc.oneof(leaf, bracketed), fc.constantFrom(...Object.entries(POWERS)))
        .map(([[text, value], [sign, power]]) => [text + sign, value ** power]),
      fc
        .tuple(fc.constantFrom("abs", "Math.abs"), inner)
        .map(([name, [text, value]]) => [`${name}((${text}))`, Math.abs(value)]),
      bracketed.map(([text, value]) => [`-${text}`, -value]),
    ),
  };
});

export const formulas: Fuzz[] = [
  [
    "a formula has the value that arithmetic gives it, however its signs are typed",
    200,
    fc.property(typed, ([text, value]) => {
      fc.pre(Math.abs(value) < 1e9);
      expect(Math.abs(read(text).evaluate(SCOPE) - value)).toBeLessThanOrEqual(
        1e-9 * Math.max(1, Math.abs(value)),
      );
    }),
  ],
  [
    "any text, with huge powers, ranges, matrices or deep brackets, gives a number and its TeX, or a clear error",
    400,
    fc.property(
      textOf(OF_FORMULAS, 1, 6),
      fc.constantFrom(["", ""], ["(", ")"], ["-", ""], ["abs(", ")"], ["x^", ""]),
      fc.oneof(fc.nat(2), fc.nat(500)),
      (core, [open, close], depth) => {
        const formula = resultOrRefusal(() => read(open.repeat(depth) + core + close.repeat(depth)));
        if (!formula) return;
        expect(formula.evaluate(SCOPE)).toBeTypeOf("number");
        expect(formula.tex()).not.toMatch(/^$|undefined/);
      },
    ),
  ],
];
