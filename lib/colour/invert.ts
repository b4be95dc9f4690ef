// mathjs's `inv`, built for plain numbers. Building it for all of mathjs's types would hold up the first figure.
import * as mathjs from "mathjs";

type Rows = number[][];
type Invert = (matrix: Rows) => Rows;

/** mathjs makes each function from those that it depends on. Its declarations leave these factories out. */
interface Factories {
  createInv(dependencies: object): Invert;
}

/** M⁻¹ of a square matrix, by Gauss–Jordan elimination. It throws if there is none. */
export const invert: Invert = (mathjs as unknown as Factories).createInv({
  typed: (_name: string, signatures: Record<string, Invert>) => signatures["Array | Matrix"],
  matrix: (rows: Rows) => rows,
  identity: (size: number) =>
    Array.from({ length: size }, (_, i) => Array.from({ length: size }, (_, j) => (i === j ? 1 : 0))),
  // It is asked only about 2 × 2 matrices.
  det: ([[a, b], [c, d]]: Rows) => a * d - c * b,
  abs: Math.abs,
  unaryMinus: (a: number) => -a,
  addScalar: (a: number, b: number) => a + b,
  multiply: (a: number, b: number) => a * b,
  divideScalar: (a: number, b: number) => a / b,
});
