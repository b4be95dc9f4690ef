import type { Clues } from "../../lib/checks";
import { scale, solve, transform, transpose } from "../../lib/colour/linear";
import { withDeterminantAdded } from "../equations";
import { isAbout } from "../properties";

type Light = { nm: number; absorbs: number[] };
type Given = { test: Light & { power: number }; lamps: Light[] };

const absorbed = ({ test }: Given) => scale(test.absorbs, test.power);
const byLamp = ({ lamps }: Given) => lamps.map(({ absorbs }) => absorbs);

/** One power right, and the other from either equation by a rule that is given its terms. */
const substituting = (rule: (target: number, known: number, fraction: number) => number) =>
  [0, 1].flatMap((lamp) =>
    [0, 1].map((pigment) => (given: Given) => {
      const right = solve(transpose(byLamp(given)), absorbed(given));
      const [known, other] = [lamp, 1 - lamp].map((each) => byLamp(given)[each][pigment]);
      return [...right].with(1 - lamp, rule(absorbed(given)[pigment], known * right[lamp], other));
    }),
  );

export const MATCH_CLUES: Clues<Given, number[]> = {
  slips: {
    unfinished: [absorbed, ...substituting((target, known) => target - known)],
    signInSubstitution: substituting((target, known, fraction) => (target + known) / fraction),
    termDropped: substituting((target, _, fraction) => target / fraction),
    missingBrackets: substituting((target, known, fraction) => target - known / fraction),
    determinantAdded: withDeterminantAdded(byLamp, (given) =>
      solve(transpose(byLamp(given)), absorbed(given)),
    ),
    matrixSideways: (given) => solve(byLamp(given), absorbed(given)),
    matrixBackwards: (given) => transform(transpose(byLamp(given)), absorbed(given)),
  },
  properties: {
    onePigmentMatches: (powers, given) => {
      const misses = transform(transpose(byLamp(given)), powers).map((amount, i) =>
        Math.abs(amount / absorbed(given)[i] - 1),
      );
      return Math.min(...misses) > 0.005 || Math.max(...misses) < 0.05;
    },
    noMatch: (powers, given) => isAbout(transform(transpose(byLamp(given)), powers), absorbed(given)),
  },
};
