// The ways of handing over several things: a list, an object, a row of a matrix, or one text.
import { isRecord } from "../../helpers/values";
import { type KeyNames, matchNames } from "./names";
import { isQuantity, NAMING, PLAIN_NUMBER } from "./quantity";
import { isKnownUnit } from "./units";
import { anyWordFor } from "./words";

const LONGEST = 5000;
const LONGEST_NAME = 40;

/** Splits a text wherever the separator stands outside all brackets. */
function splitOutside(text: string, separator: RegExp): string[] {
  let depth = 0;
  const masked = text.replace(/[^]/g, (character) => {
    depth += Number("([{".includes(character)) - Number(")]}".includes(character));
    return depth > 0 && !"([{".includes(character) ? "_" : character;
  });
  const cuts = [...masked.matchAll(separator)];
  const starts = [0, ...cuts.map(({ index, 0: cut }) => index + cut.length)];
  return starts.map((start, i) => text.slice(start, cuts[i]?.index).trim()).filter(Boolean);
}

/** The `(x, y) =`, `hsv` or `colour =` before a list in brackets. The first two name its entries. */
const HEADING =
  /^(?:[([](\p{L}[\p{L}\p{N}_'′’\s,;]*)[)\]]\s*[=≈:]|(\p{L}{2,4})(?=\()|\p{L}[\p{L}'′’ ]{0,40}[=≈:])\s*/u;

/** The space before the `y` of `x = 0.24 y = 0.29`. */
const BEFORE_NAME = /(?<![-−+*/×^=:≈~\s])\s+(?=\p{L}[\p{L}\p{N}_*'′’]{0,40}\s?[=:≈≅])/gu;

/** What stands inside one pair of brackets that holds the whole text. */
function insideBrackets(text: string): string | undefined {
  const inside = /^[([{]([^]*)[)\]}]$/.exec(text)?.[1];
  return splitOutside(text, /(?<=[)\]}])/g).length === 1 ? inside : undefined;
}

/** The entries of a list that is written as one text. A comma between digits may be a decimal comma, and parts nothing. */
export function splitList(typed: string): string[] {
  if (typed.length > LONGEST) return [typed];
  const text = typed.trim();
  const [heading = "", listed, initials = ""] = HEADING.exec(text) ?? [];
  const inside = insideBrackets(text.slice(heading.length));
  const commas = `(?<!\\d),|,(?!\\d)|(?<=\\.\\d+),(?=\\d+\\.)|\\s${anyWordFor("and")}\\s`;
  const spaces = /(?<![-−+*/×^=:≈~\s]|\sx)\s+(?=[-−]?\.?\d|[([#])/g;
  const split = (cut: RegExp) => splitOutside(inside ?? text, cut);
  const named = split(BEFORE_NAME);
  const isEachNamed = named.every((piece) => NAMING.test(piece) && /\d/.test(piece.replace(NAMING, "")));
  const ways = [split(/[;\n]/g), split(new RegExp(commas, "giu")), isEachNamed ? named : [], split(spaces)];
  const pieces = ways.find((way) => way.length > 1) ?? [text];
  const names = listed?.match(/[^\s,;]+/g) ?? [...initials];
  const isNamed = inside !== undefined && names.length === pieces.length;
  return isNamed ? pieces.map((piece, i) => `${names[i]} = ${piece}`) : pieces;
}

export const asNumberIfPlain = (text: string): string | number =>
  PLAIN_NUMBER.test(text) ? Number(text) : text;

const ownName = (entry: unknown) => (typeof entry === "string" ? NAMING.exec(entry)?.[1] : undefined);

/** `"2 mW of green"`, `"2 (green)"` or `"green 2"` as `"green = 2"`, if that is the name of one of the `keys`. */
function withNameFirst(entry: unknown, keys: readonly string[], names?: KeyNames): unknown {
  if (typeof entry !== "string" || entry.length > 2 * LONGEST_NAME || NAMING.test(entry)) return entry;
  const joint = `(?:${anyWordFor("of")}\\s+)?(?:${anyWordFor("article")}\\s+)?`;
  const after = new RegExp(`^(?<amount>.*?\\d.*?)\\s+\\(?${joint}(?<name>\\p{L}[\\p{L}\\d]+)\\)?$`, "iu");
  const before = /^(?<name>\p{L}[\p{L}\d'′’]*)\s+(?<amount>[-−+]?[\d.].*)$/u;
  const found = [before, after]
    .map((form) => form.exec(entry)?.groups)
    .find((parts) => parts && (entry.startsWith(parts.name) || !isKnownUnit(parts.name)));
  const isKey = found && isQuantity(found.amount) && matchNames([found.name], keys, names).some(Boolean);
  return isKey ? `${found.name} = ${found.amount}` : entry;
}

/** Entries whose `own` name is that of a key go to its place, and the rest fill the gaps. */
function placed(entries: unknown[], own: (string | undefined)[], keys: readonly string[], names?: KeyNames) {
  const typed = own.filter((name) => name !== undefined);
  if (typed.length === 0) return entries;
  const places = matchNames(typed, keys, names).map((name) => (name === undefined ? -1 : own.indexOf(name)));
  const others = entries.filter((_, i) => !places.includes(i));
  return places.map((place) => (place === -1 ? others.shift() : entries[place]));
}

/** A list in the order of the `keys`, where entries such as `"x = 0.24"` name their places. */
export function inOrder(entries: unknown[], keys: readonly string[], names?: KeyNames): unknown[] {
  return placed(entries, entries.map(ownName), keys, names);
}

/** The names, and then with less and less of what they all share: `wR, wG, wB` as `R, G, B`, and `x2, y2` as `x, y`. */
function shortenings(typed: string[]): string[][] {
  const share = (at: number) => typed.every((name) => name.length > 1 && name.at(at) === typed[0].at(at));
  if (typed.length < 2 || typed[0].length > LONGEST_NAME) return [typed];
  if (share(0)) return [typed, ...shortenings(typed.map((name) => name.slice(1)))];
  return [typed, ...(share(-1) ? shortenings(typed.map((name) => name.slice(0, -1))) : [])];
}

/** An object's values under the `keys`; nothing unless it has them all. */
export function valuesFor(record: Record<string, unknown>, keys: readonly string[], names?: KeyNames) {
  const values = Object.values(record);
  for (const typed of shortenings(Object.keys(record))) {
    const found = matchNames(typed, keys, names);
    if (found.every((name) => name !== undefined)) return found.map((name) => values[typed.indexOf(name)]);
  }
  return undefined;
}

/** What a list is asked to be. */
export interface ListForm {
  length?: number;
  /** The names of its entries, if it has any. */
  keys?: readonly string[];
  names?: KeyNames;
}

/** The entries of a list or an object, in order; nothing if it is neither, or lacks a name. */
export function entriesOf(value: unknown, form: ListForm): unknown[] | undefined {
  const { length, keys, names } = form;
  if (isRecord(value)) return keys && valuesFor(value, keys, names);
  if (!Array.isArray(value)) return undefined;
  if (value.length === length) {
    if (!keys) return value;
    const named = value.map((entry) => withNameFirst(entry, keys, names));
    return inOrder(named, keys, names);
  }
  const isRow = length !== undefined && value.length === 1;
  const row = isRow ? entriesOf(value[0], form) : undefined;
  if (row?.length === length) return row ?? value;
  // A chromaticity may come with its luminance, as `toXyY` gives it.
  if (keys?.join() === "x,y" && value.length === 3) return inOrder(value, [...keys, "Y"]).slice(0, 2);
  return value;
}

/** The entries of `[k, [R, G, B]]` or `{ k, rgb }`, where some stand in a group; nothing unless that gives them all. */
export function ungrouped(value: unknown, { length, keys, names }: ListForm): unknown[] | undefined {
  type Member = [name: string | undefined, entry: unknown];
  const membersOf = (group: unknown): Member[] | undefined => {
    if (isRecord(group)) return Object.entries(group);
    const entries = typeof group === "string" && /[)\]]$/.test(group) ? splitList(group) : group;
    return Array.isArray(entries) ? entries.map((entry) => [ownName(entry), entry]) : undefined;
  };
  const outer = membersOf(value) ?? [];
  if (!keys || outer.length >= keys.length) return undefined;
  const groups = outer.map(([, entry]) => membersOf(entry));
  const members = outer.flatMap((member, i) => groups[i] ?? [member]);
  if (members.length !== length || groups.every(Boolean)) return undefined;
  return placed(
    members.map(([, entry]) => entry),
    members.map(([name]) => name),
    keys,
    names,
  );
}
