import { choice, exercise, numbers } from "../../lib/checks";
import { wavelengthToXyz, wavelengthToXyz10 } from "../../lib/colour";
import { add, scale, solve, transform, transpose } from "../../lib/colour/linear";
import { withDeterminantAdded } from "../equations";
import { isAbout } from "../properties";
import { tellApart, toDecimals } from "../vary";

/** A laser's wavelength, and its [x̄, ȳ] for each observer. */
type Laser = { nm: number; two: number[]; ten: number[] };
type Given = { green: Laser; red: Laser; yellow: Laser; power: number };
type Observer = "two" | "ten";

function laser(nm: number): Laser {
  const [two, ten] = [wavelengthToXyz, wavelengthToXyz10].map((curves) =>
    toDecimals(curves(nm).slice(0, 2), 3),
  );
  return { nm, two, ten };
}

const columnsOf = ({ green, red }: Given, observer: Observer) => transpose([green[observer], red[observer]]);
const yellowOf = ({ yellow, power }: Given, observer: Observer) => scale(yellow[observer], power);
const matchFor = (observer: Observer) => (given: Given) =>
  solve(columnsOf(given, observer), yellowOf(given, observer));
const inWideField = (given: Given, powers: number[]) => transform(columnsOf(given, "ten"), powers);

const match = {
  tolerance: 0.02,
  share: 0.025,
  figures: 4,
  expected: matchFor("two"),
  mistakes: {
    otherObserver: matchFor("ten"),
    unitPower: (given: Given) => matchFor("two")({ ...given, power: 1 }),
    equationPerLaser: (given: Given) => solve(transpose(columnsOf(given, "two")), yellowOf(given, "two")),
    multiplied: (given: Given) => transform(columnsOf(given, "two"), yellowOf(given, "two")),
    noMatch(given: Given) {
      const [X, Y] = yellowOf(given, "two");
      return [Y / given.green.two[1], X / given.red.two[0]];
    },
  },
};

const wideField = {
  tolerance: 0.02,
  share: 0.017,
  figures: 4,
  expected: (given: Given) => inWideField(given, match.expected(given)),
  mistakes: {
    otherObserver: (given: Given) => yellowOf(given, "two"),
    stillMatches: (given: Given) => yellowOf(given, "ten"),
    noPowers: ({ green, red }: Given) => add(green.ten, red.ten),
    crossedPowers: (given: Given) => inWideField(given, match.expected(given).reverse()),
    sumPerLaser: (given: Given) => transform(transpose(columnsOf(given, "ten")), match.expected(given)),
  },
};

export default exercise<"14.2", Given>("14.2", {
  textbook: {
    green: { nm: 545, two: [0.36, 0.98], ten: [0.452, 0.982] },
    red: { nm: 640, two: [0.448, 0.175], ten: [0.432, 0.18] },
    yellow: { nm: 580, two: [0.916, 0.87], ten: [1.014, 0.869] },
    power: 4,
  },
  vary: (random) =>
    random.until(
      () => ({
        green: laser(random.integer(540, 552)),
        red: laser(random.integer(625, 650)),
        yellow: laser(random.integer(574, 584)),
        power: random.integer(2, 9),
      }),
      (given) => tellApart(given, match, wideField),
    ),
})
  .part("14.2a", {
    shortcuts: ["matchAmounts"],
    points: 2,
    stub: `
const { green, red, yellow, power } = given("14.2");

check("14.2a", [TODO, TODO]);`,
    answer: numbers({
      ...match,
      labels: ["green", "red"],
      unit: "mW",
      size: [0, 999],
      slips: { determinantAdded: withDeterminantAdded((given) => columnsOf(given, "two"), match.expected) },
      properties: {
        noMatch: (powers, given) =>
          isAbout(transform(columnsOf(given, "two"), powers), yellowOf(given, "two")),
      },
    }),
  })
  .part("14.2b", {
    points: 2,
    stub: `check("14.2b", [TODO, TODO]);`,
    answer: numbers({
      ...wideField,
      labels: ["X", "Y"],
      names: { en: { X: ["X", "X10"], Y: ["Y", "Y10"] } },
      unit: "none",
      size: [0, 999],
      slips: {
        oneTermOnly: [
          [1, 0],
          [0, 1],
        ].map(
          (kept) => (given: Given) =>
            inWideField(
              given,
              match.expected(given).map((power, i) => power * kept[i]),
            ),
        ),
      },
      followThrough(given, answerTo) {
        const powers = answerTo("14.2a") as number[];
        return powers.every((power) => power > 0 && power !== 1) ? inWideField(given, powers) : undefined;
      },
    }),
  })
  .part("14.2c", {
    stub: `check("14.2c", [TODO]);`,
    answer: choice({ options: ["a", "b", "c", "d", "e"], correct: ["b", "d"] }),
  });
