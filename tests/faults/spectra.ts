// tests/files/spectrum.test.ts has the properties of plain files. These add units, quoting and other columns.
import fc from "fast-check";
import { expect } from "vitest";
import { parseSpectrum } from "../../lib/files/spectrum-parse";
import { ENCODINGS } from "../grading/batch-support";
import { OF_CSV, SPECTRA } from "./samples";
import { csvWriters, type Fuzz, mutated, resultOrRefusal } from "./support";

const NOTATIONS = {
  plain: String,
  "three decimals": (value) => value.toFixed(3),
  scientific: (value) => value.toExponential(8).toUpperCase(),
  grouped: (value) => value.toLocaleString("en"),
};

const measured = fc.record({
  thousandths: fc.array(fc.integer({ min: -500, max: 9_999_999 }), { minLength: 2, maxLength: 8 }),
  unit: fc.constantFrom(["nm", 1], ["µm", 1000], ["angstrom", 0.1]),
  notation: fc.constantFrom(...Object.keys(NOTATIONS)),
  mark: fc.constantFrom(".", ","),
  isPercent: fc.boolean(),
  hasCounter: fc.boolean(),
  hasFooter: fc.boolean(),
});

export const spectra: Fuzz[] = [
  [
    "a spectrum in any unit, notation and quoting is read rightly, or its decimal mark is asked for",
    200,
    fc.property(measured, csvWriters, fc.constantFrom(...Object.values(ENCODINGS)), (file, csv, encode) => {
      const { thousandths, unit, notation, mark, isPercent, hasCounter, hasFooter } = file;
      const written = (value) =>
        NOTATIONS[notation](value).replace(/[.,]/g, (found) =>
          (found === ".") === (mark === ".") ? "." : ",",
        );
      const wavelengths = thousandths.map((_, i) => 400 + 5 * i);
      const rows = [
        ["No.", `Wavelength (${unit[0]})`, isPercent ? "R (%)" : "Power"],
        ...thousandths.map((n, i) => [String(i + 1), written(wavelengths[i] / unit[1]), written(n / 1000)]),
        ...(hasFooter ? [["", "End of data", ""]] : []),
      ];
      const bytes = encode(csv.write(rows.map((row) => row.slice(hasCounter ? 0 : 1))));
      const values = thousandths.map((n) => expect.closeTo(n / (isPercent ? 1e5 : 1e3), 9));
      expect(parseSpectrum(bytes, "a.csv", { decimal: mark })).toEqual({ wavelengths, values });
      const unaided = resultOrRefusal(() => parseSpectrum(bytes, "a.csv"), "decimal");
      if (unaided) expect(unaided).toEqual({ wavelengths, values });
    }),
  ],
  [
    "a damaged spectrum gives finite values at rising wavelengths, or a clear error",
    300,
    fc.property(mutated(SPECTRA, [...OF_CSV, "e999", "%", " nm", "#"]), (bytes) => {
      const spectrum = resultOrRefusal(() => parseSpectrum(bytes, "a.csv"));
      if (!spectrum) return;
      expect(spectrum.values.filter(Number.isFinite)).toHaveLength(spectrum.wavelengths.length);
      spectrum.wavelengths.forEach((nm, i, all) => expect(nm).toBeGreaterThan(all[i - 1] ?? 0));
    }),
  ],
];
