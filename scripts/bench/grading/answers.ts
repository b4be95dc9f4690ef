// What the synthetic students write in the answer cells of notebook 09.
import { type Random, seeded } from "../../../lib/checks/random";

/** One student's habits. In their code, a word that starts with `$` becomes a name that only they use. */
interface Habits {
  /** One of several right ways to write something. */
  either(...ways: string[]): string;
  /** Mostly the right way, and otherwise one of the wrong ones. */
  mostly(right: string, ...wrong: string[]): string;
}

const WRONG = 0.2;
const BROKEN = 0.08;

const totals = ({ either, mostly }: Habits, monitor: string) => `${either(
  `const $P = transpose([${monitor}red, ${monitor}green, ${monitor}blue].map(([x, y]) => [x, y, 1 - x - y]));`,
  `const $corners = [${monitor}red, ${monitor}green, ${monitor}blue];
const $P = [$corners.map((c) => c[0]), $corners.map((c) => c[1]), $corners.map((c) => 1 - c[0] - c[1])];`,
)}
const [$xw, $yw] = ${monitor}white;
const $W = ${mostly("[$xw / $yw, 1, (1 - $xw - $yw) / $yw]", "[$xw, $yw, 1 - $xw - $yw]")};
const $C = multiply(inv($P), $W);`;

const scaled = ({ either, mostly }: Habits) =>
  mostly(
    either("$P.map((row) => row.map((entry, j) => entry * $C[j]))", "multiply($P, diag($C))"),
    "$P.map((row, i) => row.map((entry) => entry * $C[i]))",
  );

const formula = ({ either, mostly }: Habits, [p, q]: string) => {
  const share = `(xw*(y${p} - y${q}) + x${p}*(y${q} - yw) + x${q}*(yw - y${p}))`;
  return mostly(either(`Yw/yw * ${share} / D`, `Yw * ${share} / (yw * D)`), `${share} / D`);
};

const ANSWERS: Record<string, (habits: Habits) => string> = {
  "10.7": ({ either, mostly }) => `import { transpose } from "mathjs";
const { primaries, luminances } = given("10.7");
${either(
  `const $columns = [primaries.red, primaries.green, primaries.blue].map(([x, y], i) => {
  const $total = ${mostly("luminances[i] / y", "luminances[i]")};
  return [x * $total, y * $total, (1 - x - y) * $total];
});`,
  `const $columns: number[][] = [];
for (const [x, y] of [primaries.red, primaries.green, primaries.blue]) {
  $columns.push(fromXyY([x, y, luminances[$columns.length]]));
}`,
)}
const measured = ${mostly("transpose($columns)", "$columns")};
check("10.7", measured);`,

  "10.7b": ({ either, mostly }) => `const [$X, $Y, $Z] = ${either(
    "measured.map(([r, g, b]) => r + g + b)",
    "multiply(measured, [1, 1, 1])",
  )};
const $sum = ${mostly("$X + $Y + $Z", "$X + $Y")};
check("10.7b", [$X / $sum, $Y / $sum]);`,

  L7a: (habits) => `const $formulas = {
  Cr: "${formula(habits, "gb")}",
  Cg: "${formula(habits, "br")}",
  Cb: "${formula(habits, "rg")}",
};
check("L7a", $formulas);`,

  L7b: (habits) => `import type { RgbSpace } from "tristimulus";
import { diag, transpose } from "mathjs";
function monitorMatrix({ red, green, blue, white }: RgbSpace): number[][] {
${totals(habits, "")}
return ${scaled(habits)};
}
check("L7b", monitorMatrix);`,

  "10.8": (habits) => `import { diag, transpose } from "mathjs";
const { monitor } = given("10.8");
${totals(habits, "monitor.")}
check("10.8", ${scaled(habits)});`,

  L8: (habits) => `import { diag, transpose } from "mathjs";
const { red, green, blue, white } = given("L8").monitor;
${totals(habits, "")}
const matrix = ${scaled(habits)};
const inverse = ${habits.mostly("inv(matrix)", "transpose(matrix)")};
check("L8", { matrix, inverse });`,

  L9: ({ either, mostly }) => `const { monitor } = given("L9");
const drives = [[1, 0, 0], [0, 1, 0], [0, 0, 1], [1, 1, 0], [1, 1, 1], [1, 2, 1]];
function colourOf(rgb: number[]): number[] {
  const [$X, $Y, $Z] = multiply(${either("matrix", "rgbToXyzMatrix(monitor)")}, rgb);
  return ${mostly(either("toXyY([$X, $Y, $Z])", "[$X / ($X + $Y + $Z), $Y / ($X + $Y + $Z), $Y]"), "[$X, $Y, $Z]")};
}
check("L9", drives.map(colourOf));`,

  L10: ({ either, mostly }) => `const { monitor, colours } = given("L10");
function drivesFor([x, y, Y]: number[]): number[] {
  const $xyz = ${mostly(either("fromXyY([x, y, Y])", "[x * Y / y, Y, (1 - x - y) * Y / y]"), "[x, y, Y]")};
  return multiply(${either("inverse", "inv(rgbToXyzMatrix(monitor))")}, $xyz);
}
check("L10", colours.map(drivesFor));`,

  L10b: ({
    either,
    mostly,
  }) => `const $chosen = ${mostly(either('["b", "d"]', '["d", "b"]'), '["b"]', '["a", "d"]')};
check("L10b", $chosen);`,

  P5: ({ either, mostly }) => `const { first, second, rgb } = given("P5");
const $light = ${either("multiply(rgbToXyzMatrix(first), rgb)", "rgbToXyz(rgb, first)")};
const $back = ${mostly("inv(rgbToXyzMatrix(second))", "rgbToXyzMatrix(second)")};
check("P5", multiply($back, $light));`,
};

const beforeCheck = (line: string) => (code: string) => code.replace(/^check\(/m, `${line}\n$&`);

/** A syntax error, a misspelt name, a type error, an exception, and an answer left as TODO. */
const BREAKAGES: ((code: string) => string)[] = [
  (code) => code.replace(/\);$/, ";"),
  beforeCheck("console.log($reslut);"),
  beforeCheck('const $scale: number = "1";'),
  beforeCheck("const $rows = [];\nconsole.log($rows[0][0]);"),
  (code) => code.replace(/^(check\("[^"]*"), .*/m, "$1, TODO);"),
];

const habitsOf = (random: Random): Habits => ({
  either: (...ways) => random.pick(ways),
  mostly: (right, ...wrong) => (random.between(0, 1) < WRONG ? random.pick(wrong) : right),
});

/** The code of each part. No two students have the same in any cell, comments aside. */
export function answersOf(student: number): Record<string, string> {
  const random = seeded(`bench ${student}`);
  const answers = Object.entries(ANSWERS).map(([part, write]) => {
    const whole = write(habitsOf(random));
    const code = random.between(0, 1) < BROKEN ? random.pick(BREAKAGES)(whole) : whole;
    return [part, code.replace(/\$(\w+)/g, `$1_${student}`)];
  });
  return Object.fromEntries(answers);
}
