import { cross2, scale } from "../lib/colour/linear";

/** The solution of two equations by Cramer's rule, with the determinant's products added, under either sign. */
export const withDeterminantAdded = <Given>(
  matrixOf: (given: Given) => number[][],
  solutionOf: (given: Given) => number[],
) =>
  [1, -1].map((sign) => (given: Given) => {
    const [first, second] = matrixOf(given);
    const added = first[0] * second[1] + first[1] * second[0];
    return scale(solutionOf(given), (sign * cross2(first, second)) / added);
  });
