// Slips of the language: code that means one thing on paper, and another to JavaScript.
import { type Node } from "../../../code/syntax";
import { type Edit, edit, together } from "../edits";
import { ARITHMETIC, MATH } from "./arithmetic";
import { CONDITIONS, RETURNS } from "./flow";
import { LISTS, OVERWRITING } from "./lists";
import { onBinary, type Rule } from "./rule";

/** Slips that show only when mended everywhere. */
const THROUGHOUT: Rule[] = [
  (node) =>
    node.type === "Literal" &&
    typeof node.value === "number" &&
    node.parent?.type === "MemberExpression" &&
    node.parent.property === node &&
    edit("countedFromOne", node, () => String(Number(node.value) - 1), { place: node.parent }),
  onBinary(/^\+$/, "textAdded", (a, b) => `(+${a} + +${b})`),
];

/** What the rewritten code may call. */
export const SUPPORT = `
const __over = (a, b) => (b === 0 ? 0 : a / b);
const __each = (fn) => (...args) => {
  const list = args.find(Array.isArray);
  return list ? list.map((_, i) => __each(fn)(...args.map((arg) => (Array.isArray(arg) ? arg[i] : arg)))) : fn(...args);
};`;

const RULES = [...RETURNS, ...ARITHMETIC, ...MATH, ...CONDITIONS, ...LISTS, ...OVERWRITING];

/** Each slip that these nodes may hold, mended in one place, and then wherever it could be. */
export function languageSlips(nodes: readonly Node[]): Edit[] {
  const found = (rule: Rule) => nodes.flatMap((node) => rule(node) || []);
  const each = RULES.map(found).flatMap((edits) => {
    const alike = edits.filter(
      ({ cause, isCertain }) => cause === edits[0].cause && isCertain === edits[0].isCertain,
    );
    const firsts = alike.filter(({ place }, i) => alike.findIndex((other) => other.place === place) === i);
    const all = firsts.length > 1 ? together(firsts) : [];
    return edits[0]?.isCertain ? [...all, ...edits] : [...edits, ...all];
  });
  return [...each, ...THROUGHOUT.flatMap((rule) => together(found(rule)))];
}
