// What the rules share. A rule looks at one node, and gives the edits that would mend a slip there.
import type { AnyNode } from "acorn";
import { type Node, type NodeOf } from "../../../code/syntax";
import { calledName, type Cause, type Edit, edit, isBinary, swapping } from "../edits";

export type Rule = (node: Node) => Edit | Edit[] | false | undefined;
export type CallNode = NodeOf<"CallExpression">;

export const CERTAIN = { isCertain: true };

export const onCall =
  (names: RegExp, rule: (call: CallNode, name: string) => ReturnType<Rule>): Rule =>
  (node) =>
    node.type === "CallExpression" && names.test(calledName(node)) && rule(node, calledName(node));

export const withArgument = (cause: Cause, call: CallNode, change: (text: string) => string, more = {}) =>
  call.arguments.length > 0 &&
  edit(cause, call, swapping(call, [call.arguments[0], (print) => change(print(call.arguments[0]))]), more);

export const onBinary =
  (
    operators: RegExp,
    cause: Cause,
    change: (left: string, right: string, operator: string) => string,
  ): Rule =>
  (node) =>
    isBinary(node, operators) &&
    edit(cause, node, (print) => change(`(${print(node.left)})`, `(${print(node.right)})`, node.operator));

export const isSpread = ({ arguments: args }: CallNode) => args.some(({ type }) => type === "SpreadElement");
export const isNumber = (node: AnyNode, value: number) => node.type === "Literal" && node.value === value;
