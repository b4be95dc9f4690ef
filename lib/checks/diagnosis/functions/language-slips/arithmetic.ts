// Slips with operators, and with the functions of `Math`.
import { type Node, unbracketed } from "../../../code/syntax";
import {
  calledName,
  type Cause,
  edit,
  exchanging,
  isBinary,
  swapping,
  together,
  wholeRow,
  written,
} from "../edits";
import {
  type CallNode,
  CERTAIN,
  isNumber,
  isSpread,
  onBinary,
  onCall,
  type Rule,
  withArgument,
} from "./rule";

const calling = (cause: Cause, call: CallNode, name: string) =>
  edit(cause, call, swapping(call, [call.callee, () => `Math.${name}`]));

export const ARITHMETIC: Rule[] = [
  (node) => {
    const row = wholeRow(node);
    if (!row?.operators.includes("^") || row.operators.includes("<<")) return undefined;
    const operators = row.operators.map((operator) => (operator === "^" ? "**" : operator));
    return edit("caret", node, written({ ...row, operators }), CERTAIN);
  },
  (node) => {
    const row = wholeRow(node);
    return row?.operators.flatMap((operator, i) =>
      operator === "**" && row.operators[i + 1] === "/"
        ? edit("exponentBrackets", node, written(row, [i + 1, i + 2]), {
            isCertain: isNumber(row.operands[i + 1], 1),
          })
        : [],
    );
  },
  onBinary(/^%$/, "negativeRemainder", (a, b) => `((${a} % ${b} + ${b}) % ${b})`),
  onBinary(/^\/$/, "zeroDivisor", (a, b) => `__over(${a}, ${b})`),
  onBinary(/^\*\*$/, "negativeBase", (a, b) => `(Math.max(0, ${a}) ** ${b})`),
  onBinary(/^\*\*$/, "negativeBase", (a, b) => `(Math.sign(${a}) * Math.abs(${a}) ** ${b})`),
  onBinary(
    /^[=!]==?$/,
    "listsCompared",
    (a, b, operator) => `(JSON.stringify(${a}) ${operator} JSON.stringify(${b}))`,
  ),
];

export const MATH: Rule[] = [
  onCall(
    /^(min|max|hypot)$/,
    (call) =>
      call.arguments.length === 1 &&
      !isSpread(call) &&
      withArgument("noSpread", call, (text) => `...(${text})`, CERTAIN),
  ),
  onCall(
    /^(min|max|hypot)$/,
    (call) =>
      call.arguments.length > 1 &&
      edit(
        "noSpread",
        call,
        (print) => `${print(call.callee)}(...[${call.arguments.map((each) => print(each)).join()}].flat())`,
      ),
  ),
  onCall(/^(min|max)$/, (call, name) => {
    const other = (each: CallNode) => calling("minMax", each, calledName(each) === "min" ? "max" : "min");
    const inner = call.children.filter(
      (each): each is CallNode => /^(min|max)$/.test(calledName(each)) && calledName(each) !== name,
    );
    return [other(call), ...(inner.length > 0 ? together([call, ...inner].map(other)) : [])];
  }),
  onCall(
    /^(sin|cos|tan)$/,
    (call) => !isSpread(call) && withArgument("degreesGiven", call, (text) => `(${text}) * Math.PI / 180`),
  ),
  onCall(
    /^(sin|cos|tan)$/,
    (call) => !isSpread(call) && withArgument("convertedTwice", call, (text) => `(${text}) * 180 / Math.PI`),
  ),
  onCall(/^a(sin|cos|tan2?)$/, (call) =>
    edit("radiansReturned", call, (print) => `(${print(call, new Map())} * 180 / Math.PI)`),
  ),
  onCall(/^atan$/, (call) => {
    const ratio = call.arguments[0] && unbracketed(call.arguments[0]);
    return (
      isBinary(ratio, /^\/$/) &&
      edit("atan", call, (print) => `Math.atan2(${print(ratio.left)}, ${print(ratio.right)})`)
    );
  }),
  onCall(
    /^atan2$/,
    (call) =>
      call.arguments.length === 2 &&
      edit("atan2Order", call, exchanging(call, call.arguments[0], call.arguments[1])),
  ),
  ...["log", "log10", "log2"].map((to) =>
    onCall(
      /^log(10|2)?$/,
      (call, name) =>
        name !== to && call.parent?.type !== "ExpressionStatement" && calling("logBase", call, to),
    ),
  ),
  ...["round", "floor", "ceil"].map((to) =>
    onCall(/^(round|floor|ceil|trunc)$/, (call, name) => name !== to && calling("rounding", call, to)),
  ),
  onCall(/^(round|floor|ceil|trunc)$/, (call) =>
    edit("rounded", call, swapping(call, [call.callee, () => "Number"])),
  ),
  onCall(/^toFixed$/, (call) =>
    edit("rounded", call, (print) => `(${print((call.callee as Node).children[0] ?? call.callee)})`),
  ),
  onCall(
    /^(pow|sqrt|log|log10)$/,
    (call) => !isSpread(call) && withArgument("negativeBase", call, (text) => `Math.max(0, ${text})`),
  ),
  onCall(
    /^a(sin|cos)$/,
    (call) =>
      !isSpread(call) && withArgument("beyondOne", call, (text) => `Math.min(1, Math.max(-1, ${text}))`),
  ),
];
