import { matrix, unit } from "mathjs";
import { describe, expect, test } from "vitest";
import { course } from "../../entry/course";
import { choice, exercise, fields, numbers, order } from "../../lib/checks";
import { judge } from "../../lib/checks/judge";
import { AMBIGUOUS_CODES } from "../../lib/checks/reading/ambiguous";
import { readNumbers, readOutput } from "../../lib/checks/reading/numbers";
import { createMarker } from "../../lib/course/marker";
import { inLanguage } from "../../lib/messages";

const isAsked = ({ codes }) => codes.some((code) => AMBIGUOUS_CODES.has(code));
const verdictOn = (kind, answer, options = {}) =>
  judge(exercise("T").part("T", { answer: kind }).parts[0], answer, {
    given: {},
    wording: { mistakes: {}, options },
  });

/** Marks in both languages, which must agree, and gives the English verdict. */
function marked(id, answer) {
  const mark = () => createMarker(course).mark(id, answer);
  const [verdict, { score, codes }] = [mark(), inLanguage("pt-BR", mark)];
  expect(verdict).toMatchObject({ score, codes });
  return verdict;
}

describe("a number in text", () => {
  test.each([
    ["545 nm", "nm", 545],
    ["0,545 µm", "nm", 545],
    ["5450 Å", "nm", 545],
    ["5.45e-7 m", "nm", 545],
    ["545 nanômetros", "nm", 545],
    ["λ ≈ 545NM", "nm", 545],
    ["cerca de 545 (nm)", "nm", 545],
    ["487,125", "nm", 487.125],
    ["521c", "nm", -521],
    ["521 nm (complementary)", "nm", -521],
    ["λc = 521c nm", "nm", -521],
    ["29%", "none", 0.29],
    ["29 por cento", "none", 0.29],
    ["29%", "%", 29],
    ["0.29", "%", 0.29],
    ["320 graus", "°", 320],
    ["320º", "°", 320],
    ["24 cd/m2", "cd/m²", 24],
    ["24 nits", "cd/m²", 24],
    ["24 cd·m^-2", "cd/m²", 24],
    ["683 lúmens", "lm", 683],
    ["6 500 K", "K", 6500],
    ["12000 mW", "W", 12],
    ["3 kg", "kg", 3],
    ["−1/2", undefined, -0.5],
    ["½", undefined, 0.5],
    ["-1 1/2", undefined, -1.5],
    ["1.2×10^-3", undefined, 0.0012],
    ["1,2 x 10⁻³", undefined, 0.0012],
    ["≈ 0.24", undefined, 0.24],
    ["x = 0,24", undefined, 0.24],
  ])("%s, asked in %s, is %d", (text, unit, value) =>
    expect(readNumbers(text, 0, { unit }, {})).toBeCloseTo(value, 12),
  );

  test.each([
    ["12 K", "W", "`K`"],
    ["12 MW", "W", "`MW`"],
    ["12%", "nm", "`%`"],
    ["12 nm", "none", "`nm`"],
    ["12c", "none", "`c`"],
    ["12 lb", "kg", "`lb`"],
  ])("%s does not fit %s, and the unit is named", (text, unit, named) => {
    const verdict = verdictOn(numbers({ tolerance: 1, unit, expected: () => 12 }), text);
    expect(verdict).toMatchObject({
      score: 0,
      message: expect.stringContaining(`in ${named}, which does not fit`),
    });
  });

  test.each(["29%", "29 µm", "2900%"])("%s is asked about where no unit is declared", (text) => {
    const verdict = verdictOn(numbers({ tolerance: 1, expected: () => 29 }), text);
    expect([verdict.score, isAsked(verdict)]).toEqual([0, true]);
  });

  test.each(["12 or 13", "12 13", "< 12", "not 12", "12 ± 5", "12 nm 13 nm"])("%s is no number", (text) =>
    expect(verdictOn(numbers({ tolerance: 9, unit: "nm", expected: () => 12 }), text).score).toBe(0),
  );
});

describe("the course", () => {
  test.each([
    ["W1a", { Vermelho: 0.941, green: "60%", b: "1/5", alpha: 1 }],
    ["10.2a", "440 nm, 545 nm e 570 nm"],
    ["10.2a", "440 545 570"],
    ["2.16", "Y = 30, x = 0.24, y = 0.29"],
    ["2.16", "Y = 30 x = 0.24 y = 0.29"],
    ["2.16", "(x: 24% y: 0,29 Y: 30)"],
    ["17.5a", "Q=0,625 R=0,305 S=0,641"],
    ["2.16", "(x, y, Y) = (0.24, 0.29, 30)"],
    ["2.16", matrix([[0.24, 0.29, 30]])],
    ["2.6a", [0.526, 0.168, 0.037]],
    ["2.6a", "0.526,0.168"],
    ["2.6b", [unit(560, "nm")]],
    ["2.18b", { wavelength: -521, purity: 0.6 }],
    ["10.4a", { "comprimento de onda": "583 nm", pureza: "82%" }],
    ["P2", "[[1,-0.5],[0,1]]"],
    ["P2", "1 -1/2; 0 1"],
    ["10.13", ["—", "0%", "50%"]],
    ["10.13", { h: "indefinido", s: 0, v: 0.5 }],
    ["10.13b", "hsv(320°, 75%, 80%)"],
    ["P8a", "hsl(210, 50%, 40%)"],
    ["2.16", "(Y, x, y) = (30, 0.24, 0.29)"],
    ["P11a", "5P 4/10"],
    ["P11a", "4/10"],
    ["10.1", { viva: "#ff0000", escura: "#400", neutra: { r: 0.5, g: 0.5, b: 0.5 } }],
    ["10.3c", "Vermelha, verde e azul"],
    ["2.13c", { tipo: "espectral", λ: "546 nm" }],
    ["2.20c", "Y = 1 - B; C = 1 - R; M = 1 - G"],
    ["10.6b", ["fora do gamute", "está dentro", "cor imaginária"]],
    ["2.13b", "A alternativa C"],
    ["2.13b", "the answer is option (c)."],
    ["2.13b", "c) Um peso é menor que 0"],
    ["2.13b", "c, because a weight is negative"],
    ["2.13b", "a weight is below 0"],
    ["P11c", "Munsell"],
    ["L10b", "b e d"],
    ["L10b", { a: false, b: true, d: true }],
  ])("passes %s as %j", (id, answer) => expect(marked(id, answer)).toMatchObject({ status: "correct" }));

  test.each([
    ["W1a", "#f09933"],
    ["2.16", "y = 0.24, x = 0.29, Y = 30"],
    ["2.16", { x: 0.24, Y: 0.29 }],
    ["10.4a", ["583c", 0.82]],
    ["10.13b", ["undefined", 0.75, 0.8]],
    ["P11a", "5R 4/10"],
    ["2.13b", "c or a"],
    ["2.13b", "c) ou a"],
    ["2.13b", "not c"],
    ["2.13b", "can give out less light"],
    ["2.13c", ["spectrum", 546]],
    ["10.6b", ["outside", "not inside", "unreal"]],
  ])("does not pass %s as %j", (id, answer) => expect(marked(id, answer).status).not.toBe("correct"));

  test.each([
    ["2.13b", "a weight"],
    ["2.13b", "c) A weight is above 1"],
    ["W1a", { r: 0.941, red: 0.5, g: 0.6, b: 0.2 }],
    ["2.2a", "a e f"],
    ["P4a", ["683,000 lm", 73.1]],
  ])("asks about %s as %j, and corrects nothing", (id, answer) => {
    const verdict = marked(id, answer);
    expect(verdict).toMatchObject({ score: 0, mistakes: [] });
    expect(isAsked(verdict)).toBe(true);
  });

  test("follows through from an earlier answer in any form", () => {
    const codesAfter = (first, second) => {
      const marker = createMarker(course);
      marker.mark("10.4a", first);
      marker.mark("10.4b", second);
      return marker.mark("10.4c", [0.262, 0.339]).codes;
    };
    expect(codesAfter([583, 0.3], 487)).toEqual(["check.followedThrough"]);
    expect(codesAfter({ pureza: "30%", λ: "583 nm" }, "487c")).toEqual(["check.followedThrough"]);
  });
});

describe("keys in one text", () => {
  const options = [..."abcdef"];
  const context = { wording: { mistakes: {}, options: {} } };

  test.each([
    ["b e d", "bd"],
    ["b, c e f", "bcf"],
    ["b, e, d", "bed"],
    ["b d e", "bde"],
    ["b e e", "be"],
    ["b, c e e", "bce"],
    ["a e c e f", "acf"],
    ["A e F", "af"],
    ["(a) e (f)", "af"],
    ["(a) (e) (f)", "aef"],
    ["a) e) f)", "aef"],
    ["a, b, e f", "abf"],
    ["a, e e f", "aef"],
    ["a, e and f", "aef"],
    ["letras a e f.", "af"],
    ["option a option b", "ab"],
    ["b & d + f/a", "bdfa"],
    ["bed", "bed"],
  ])("%s is %s, whichever are right", (text, keys) => {
    for (const correct of [
      ["b", "d"],
      ["b", "d", "e"],
    ])
      expect(choice({ options, correct }).judge(text, context).value).toEqual([...keys]);
  });

  test("names both readings where the form allows both", () => {
    expect(verdictOn(choice({ options, correct: ["a", "f"] }), "a e f").message).toContain(
      '`["a", "f"]` or as `["a", "e", "f"]`',
    );
    expect(verdictOn(choice({ options: [..."abcd"], correct: ["a", "d"] }), "a e d").score).toBe(1);
  });

  test.each(["d → e → a", "d->e->a", "d > e > a", "dea", "d, e e depois a", "d, then e, then a"])(
    "%s is an order",
    (text) => expect(verdictOn(order({ options, valid: [[..."dea"]] }), text).score).toBe(1),
  );
});

test("a function's output is arranged as the expected one is, and otherwise left alone", () => {
  const hsv = { labels: ["H", "S", "V"], hueAt: 0 };
  expect(readOutput({ v: 1, s: 0, hue: "undefined" }, [0, 0, 0], hsv)).toEqual([null, 0, 1]);
  expect(readOutput([[1], [NaN], ["3"]], [0, 0, 0], {})).toEqual([1, NaN, "3"]);
  expect(readOutput({ Cinza: [[1, 2]] }, { grey: [0, 0] }, {})).toMatchObject({ grey: [1, 2] });
  expect(readOutput([1, 2], [0, 0, 0], hsv)).toEqual([1, 2]);
});

test("huge texts and objects are refused", () => {
  const number = numbers({ tolerance: 1, unit: "nm", labels: ["x", "y"], expected: () => [5, 5] });
  const kinds = [number, choice({ options: ["a", "b"], correct: "a" }), fields({ p: number, q: number })];
  const texts = ["1", "1,", "1.", " 1", "(", "e ", "a ", "x=", "c", "\t1\t"].flatMap((piece) =>
    [90, 1900, 300_000].map((count) => `${piece.repeat(count)}?`),
  );
  const wide = Object.fromEntries(Array.from({ length: 50_000 }, (_, i) => [`k${i}`, "1"]));
  for (const kind of kinds)
    for (const answer of [...texts, texts.slice(1, 3), wide]) expect(verdictOn(kind, answer).score).toBe(0);
});
