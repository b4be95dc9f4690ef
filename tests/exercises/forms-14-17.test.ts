// Right answers in the forms that the statements and lessons of notebooks 14 to 17 invite, and look-alikes that are wrong.
import { inv, multiply, unit } from "mathjs";
import { expect, test } from "vitest";
import { course } from "../../entry/course";
import { algorithm, exercise } from "../../lib/checks";
import { judge } from "../../lib/checks/judge";
import { caretIn } from "../../lib/checks/diagnosis/numbers/caret";
import { codeIn } from "../../lib/checks/code/student-code";
import { readScreenColour } from "../../lib/checks/reading/css";
import {
  blackBody,
  clipToGamut,
  isInGamut,
  ledSpectrum,
  lmsToXyz,
  oklabToXyz,
  oklchToOklab,
  spectrumToXyz,
  SRGB,
  srgbToOklab,
  srgbToXyz,
  xyzToLms,
  xyzToOklab,
  xyzToRgb,
  xyzToSrgb,
} from "../../lib/colour";
import { diffuse } from "../../lib/colour/dither";
import { solve, transpose } from "../../lib/colour/linear";
import { createMarker } from "../../lib/course/marker";

const mark = (id, answer) => createMarker(course).mark(id, answer);
const by = (matrix) => (vector) => multiply(matrix, vector);

// prettier-ignore
const PRINTED = {
  cones: [[0.155, 0.543, -0.033], [-0.155, 0.457, 0.033], [0, 0, 1]],
  bradford: [[0.895, 0.266, -0.161], [-0.75, 1.714, 0.037], [0.039, -0.069, 1.03]],
  bradfordBack: [[0.987, -0.147, 0.16], [0.432, 0.518, 0.049], [-0.009, 0.04, 0.968]],
};

const deutanView = (there, back) => (pixel) => {
  const [L, , S] = there(srgbToXyz(pixel));
  return clipToGamut(xyzToSrgb(back([L, 0.4949 * L + 0.01937 * S, S])));
};

const balance = (there, back) => (pixel, card) => {
  const grey = srgbToXyz(card);
  const [from, to] = [grey, [0.9505, 1, 1.089].map((each) => each * grey[1])].map(there);
  return clipToGamut(xyzToSrgb(back(there(srgbToXyz(pixel)).map((each, i) => (each * to[i]) / from[i]))));
};

const stepsThroughXyz = (from, to, count) => {
  const [a, b] = [from, to].map((rgb) => xyzToOklab(srgbToXyz(rgb)));
  return Array.from({ length: count }, (_, i) =>
    clipToGamut(xyzToSrgb(oklabToXyz(a.map((each, k) => each + ((b[k] - each) * i) / (count - 1))))),
  );
};

function chromaThroughXyz(L, hue) {
  let C = 0;
  while (isInGamut(xyzToRgb(oklabToXyz(oklchToOklab([L, C + 0.001, hue])), SRGB))) C += 0.001;
  return C;
}

const peaks = [665, 515, 455];
const heights = solve(
  transpose(peaks.map((peak) => spectrumToXyz(ledSpectrum(peak, 20)))),
  spectrumToXyz(blackBody(3500)),
);
const leds = peaks.map((peak, i) => [peak, heights[i]]);

test.each([
  ["14.1a", "L 7.45, M 2.55, S 14"],
  ["14.1a", "(7,448; 2,552; 14)"],
  ["14.2a", "6,217 mW de vermelho e 2,441 mW de verde"],
  ["14.2a", { potenciaVerde: 2.441, potenciaVermelho: "6.217 miliwatts" }],
  ["14.2a", ["6.217 mW (red)", "2.441 mW (green)"]],
  ["14.2b", "X = 3,789 e Y = 3,516"],
  ["14.2b", "(X₁₀, Y₁₀) = (3.789, 3.516)"],
  ["14.3a", [0.25, 0.471]],
  ["14.3a", { x: 0.25, y: 0.471 }],
  ["14.3a", "y = 0.37 + 0.101 = 0.471"],
  ["14.4b", deutanView(by(PRINTED.cones), by(inv(PRINTED.cones)))],
  ["14.4b", deutanView(by(PRINTED.cones), lmsToXyz)],
  ["14.4b", deutanView(xyzToLms, by(inv(PRINTED.cones)))],
  ["14.5a", "contrast ≈ 4.75:1"],
  ["14.5b", [0.371, 0.371, 0.371]],
  ["14.5b", "#5e5e5e"],
  ["14.5b", "rgb(37.1% 37.1% 37.1%)"],
  ["15.1a", { rho: 0.838, gama: 1.1, beta: 2.28 }],
  ["15.1a", "beta = 2,275; rô = 0,838; gamma = 1,099"],
  ["15.1a", ["×0.838", "1.10×", "2.28 times"]],
  ["15.2a", balance(by(PRINTED.bradford), by(inv(PRINTED.bradford)))],
  ["15.2a", balance(by(PRINTED.bradford), by(PRINTED.bradfordBack))],
  ["15.3a", "u′ = 0,244, v′ = 0,523"],
  ["15.3a", "(u', v') = (0.244, 0.523)"],
  ["15.3b", "Δu′v′ ≈ 0.0543"],
  ["15.4a", unit(3300, "K")],
  ["15.4a", "3300 K (warm white)"],
  ["15.4b", "−0,0120 (rosada)"],
  ["15.4b", "Duv = -0.012, below the locus"],
  ["15.6", leds.map(([pico, altura]) => ({ pico, altura }))],
  ["15.6", { red: leds[0], green: leds[1], blue: leds[2] }],
  ["16.1a", { red: 5.38, verde: 4.24, blue: 0.66 }],
  ["16.2a", "Q: (62.5, 47, 17.5); P: (69.75, 51.25, 24)"],
  ["16.6a", ["175 steps", "59 steps"]],
  ["16.6a", "59 degraus com a gama e 175 degraus com a PQ"],
  ["16.7", [0.107, [1.14, 0.681, 0.0852]]],
  ["16.7", { sunset: [1.14, 0.681, 0.0852], exposure: 0.107 }],
  ["16.7", "k = 0.107; (R, G, B) = (1.14, 0.681, 0.0852)"],
  ["17.1a", "oklch(0.696 0.204 141)"],
  ["17.1a", { claridade: 0.696, croma: 0.204, matiz: 141 }],
  ["17.1b", "oklch(53.6% 0.0937 70deg)"],
  ["17.2a", "color: oklch(75% 32.5% 50 / 1);"],
  ["17.2a", "OKLCH (0,75; 0,13; 50°)"],
  ["17.2b", stepsThroughXyz],
  ["17.3a", chromaThroughXyz],
  ["17.3b", "branco"],
  ["17.4a", { luz: 0.546, navegador: 0.41 }],
  ["17.4a", "first 0.41, second 0.546"],
])("%s passes as %j", (id, answer) => {
  const { status, message } = mark(id, answer);
  expect(status, message).toBe("correct");
});

test.each([
  ["14.2a", "6.217 mW of green and 2.441 mW of red"],
  ["14.3a", [0.471, 0.25]],
  ["14.5b", [0.371, 0.371, 0.5]],
  ["15.4a", "3300 (nm)"],
  ["15.4b", "0.012 (pinkish)"],
  ["15.4b", "-0.012 (or 0.012)"],
  ["16.6a", "175 (gamma), 59 (PQ)"],
  ["16.7", [[1.14, 0.681, 0.0852], 0.107]],
  ["17.2a", "oklab(0.75 0.13 50)"],
])("%s does not pass as %j", (id, answer) => expect(mark(id, answer).status).not.toBe("correct"));

// The values of sRGB's red are those of CSS Color 4.
test.each([
  "#f00",
  "rgb(255 0 0)",
  "rgb(255,0,0)",
  "rgb(100% 0% 0%)",
  "rgb(1, 0, 0)",
  "color(srgb 1 0 0)",
  "oklch(62.8% 0.2577 29.23deg)",
  "oklab(0.628 0.2249 0.1258)",
])("%s is red", (text) => {
  const red = [0.628, 0.225, 0.126].map((each) => expect.closeTo(each, 2));
  expect(srgbToOklab([...readScreenColour(text)!])).toEqual(red);
});

test.each([
  ["14.1b", [22, 22.57], "lost its brackets"],
  ["14.2a", [1.83, 4.66], "determinant have been added"],
  ["15.3a", [0.244, 0.548], "belongs in another"],
  ["16.3a", [0.0305, 0.532], "product of sums"],
  ["14.5b", 0.403752, "A plain power"],
  ["16.1b", [1, 4.24 / 5.38, 0.66 / 5.38], "by one number"],
  [
    "16.2a",
    [
      [80 + 68 + 74 + 57 / 4, 51.25, 24],
      [62.5, 47, 17.5],
    ],
    "lost its brackets",
  ],
  [
    "16.2a",
    [
      [69.75, 51.25, 24],
      [62.5, 37.25, 17.5],
    ],
    "Q measured its own green",
  ],
  ["16.7", [0.107, 1, 0.681, 0.0852], "cut off"],
  ["17.4a", [0.41, 0.601], "0.055"],
  ["17.5a", [0.625, 0.305, 0.616], "left out"],
  ["17.5b", (rows) => diffuse(rows, (light) => Number(light > 0.5)), "exactly 0.5"],
  ["17.3a", (L, hue) => chromaThroughXyz(L, (hue * Math.PI) / 180), "takes degrees"],
  ["17.2b", (from, to, count) => [...stepsThroughXyz(from, to, count), to], "It fails on"],
  ["17.4b", (rows) => [[rows[0][rows.length - 1].map((value) => value / 3)]], "It fails on"],
])("%s as %j is told of %s", (id, answer, words) => expect(mark(id, answer).message).toContain(words));

test("a search of too few rounds is told so", () => {
  const kind = algorithm({
    tolerance: 0.001,
    expected: Math.sqrt,
    edges: [],
    generate: (random): [number] => [random.between(0.1, 0.9, 2)],
  });
  const root = new Function(
    "x",
    "let [low, high] = [0, 1]; for (let i = 0; i < 4; i++) { const m = (low + high) / 2; if (m * m < x) low = m; else high = m; } return low;",
  );
  const setting = { given: {}, wording: { mistakes: {}, options: {} } };
  expect(judge(exercise("T").part("T", { answer: kind }).parts[0], root, setting).message).toContain(
    "more rounds",
  );
});

test.each([
  ["Math.sqrt(du ^ 2 + dv ^ 2)", true],
  ['evaluate("2 ^ 3")', false],
  ["seed = seed ^ (seed << 13)", false],
])("whether the cell %s uses ^ for a power: %s", (source, isSlip) => {
  const student = codeIn(() => ({ sources: [source], valueOf: () => undefined }));
  expect(caretIn(student) !== undefined).toBe(isSlip);
});
