import fc from "fast-check";
import { expect, test } from "vitest";
import { requireClear } from "./clear";

/** A property, with how many runs it gets in `npm test`. */
export type Fuzz = [name: string, runs: number, property: fc.IRawProperty<unknown>];

export function fuzz(properties: Fuzz[], { times, seed }) {
  for (const [name, runs, property] of properties) {
    test(name, { timeout: 1_800_000 }, () => fc.assert(property, { seed, numRuns: runs * times }));
  }
}

/** What `read` gives, or nothing if it refuses clearly, in words that include `naming`. */
export function resultOrRefusal(read, naming = "") {
  try {
    return read();
  } catch (error) {
    requireClear(error);
    expect(error.message).toContain(naming);
  }
}

/** The sample after a few slips: a byte changed, a stretch lost or doubled, a fragment put in, the end cut off. */
export function mutated(samples: (string | Uint8Array)[], fragments: string[] = ["\0"]) {
  const place = fc.noBias(fc.nat());
  const kind = fc.constantFrom("byte", "lose", "double", "insert", "insert", "replace", "cut");
  const slip = fc.tuple(kind, place, fc.nat(255), fc.constantFrom(...fragments));
  return fc
    .tuple(fc.constantFrom(...samples), fc.array(slip, { minLength: 1, maxLength: 4 }))
    .map(([sample, slips]) =>
      slips.reduce((bytes, [how, where, n, fragment]) => {
        const at = where % (bytes.length + 1);
        const [middle, resume] = {
          byte: [[n], at + 1],
          lose: [[], at + 1 + (n % 16)],
          double: [bytes.subarray(at, at + n), at],
          insert: [fragment, at],
          replace: [fragment, at + (n % 8)],
          cut: [[], bytes.length],
        }[how];
        return Buffer.concat([bytes.subarray(0, at), Buffer.from(middle), bytes.subarray(resume)]);
      }, Buffer.from(sample)),
    );
}

/** The value with some of what is in it, at any depth, replaced by any other JSON or left out. */
export function misshapen(sample: object) {
  const placesIn = (value) =>
    typeof value === "object" && value
      ? Object.keys(value).flatMap((key) => [[key], ...placesIn(value[key]).map((rest) => [key, ...rest])])
      : [];
  const other = fc.option(fc.jsonValue({ maxDepth: 2 }), { nil: undefined });
  return fc
    .array(fc.tuple(fc.constantFrom(...placesIn(sample)), other), { minLength: 1, maxLength: 3 })
    .map((changes) => {
      const copy = structuredClone(sample);
      for (const [path, value] of changes) {
        const parent = path.slice(0, -1).reduce((inner, key) => inner?.[key], copy);
        if (typeof parent === "object" && parent) parent[path.at(-1)] = structuredClone(value);
      }
      return copy;
    });
}

export const textOf = (letters: Iterable<string>, minLength = 0, maxLength = 12) =>
  fc.string({ unit: fc.constantFrom(...letters), minLength, maxLength });

/** A CSV file as a spreadsheet or a script writes it. */
export const csvWriters = fc
  .record({
    separator: fc.constantFrom(",", ";", "\t"),
    newline: fc.constantFrom("\n", "\r\n", "\r"),
    quotesAll: fc.boolean(),
    declares: fc.boolean(),
    endsLine: fc.boolean(),
  })
  .map((style) => {
    const { separator, newline, quotesAll, declares, endsLine } = style;
    const cell = (text) =>
      quotesAll || /["\n]/.test(text) || text.includes(separator) ? `"${text.replaceAll('"', '""')}"` : text;
    const write = (rows) =>
      [...(declares ? [`sep=${separator}`] : []), ...rows.map((row) => row.map(cell).join(separator))]
        .concat(endsLine ? [""] : [])
        .join(newline);
    return { ...style, write };
  });
