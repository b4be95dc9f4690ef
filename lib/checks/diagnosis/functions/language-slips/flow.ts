// Slips in conditions, and in handing a result back.
import type { AnyNode } from "acorn";
import {
  isFunction,
  isLoop,
  localsOf,
  type Node,
  type NodeOf,
  unbracketed,
  variablesIn,
} from "../../../code/syntax";
import { COMPARISON, edit, isBinary, swapping, together } from "../edits";
import { CERTAIN, onCall, type Rule } from "./rule";

function isCondition(node: Node): boolean {
  const { parent } = node;
  if (parent?.type === "LogicalExpression" || parent?.type === "ParenthesizedExpression")
    return isCondition(parent);
  return parent !== undefined && "test" in parent && parent.test === node && !isLoop(parent);
}

/** The expressions with which a function can end, their values unused. */
function lastExpressions(node?: AnyNode | null): Node[] {
  if (node?.type === "BlockStatement") return lastExpressions(node.body.at(-1));
  if (node?.type === "IfStatement") return [node.consequent, node.alternate].flatMap(lastExpressions);
  return node?.type === "ExpressionStatement" ? [node as Node] : [];
}

const isUseless = (node: Node) =>
  node.type === "ExpressionStatement" &&
  !/^(Assignment|Update|Call|Sequence|Await|Chain)/.test(unbracketed(node.expression).type);

export const CONDITIONS: Rule[] = [
  (node) =>
    node.type === "AssignmentExpression" &&
    node.operator === "=" &&
    isCondition(node) &&
    !node.left.type.endsWith("Pattern") &&
    edit("assignedInTest", node, (print) => `${print(node.left)} === ${print(node.right)}`, CERTAIN),
  (node) => {
    if (!isBinary(node, COMPARISON) || !isBinary(node.left, COMPARISON)) return undefined;
    const { left, right, operator } = node;
    const isOneKind = /[<>]/.test(operator) === /[<>]/.test(left.operator);
    return (
      isOneKind &&
      edit(
        "chainedComparison",
        node,
        (print) => `(${print(left)} && ${print(left.right)} ${operator} ${print(right)})`,
        CERTAIN,
      )
    );
  },
  (node) =>
    node.type === "UnaryExpression" &&
    node.operator === "!" &&
    edit("zeroIsFalse", node, (print) => `((${print(node.argument)}) == null)`),
  (node) =>
    node.type === "LogicalExpression" &&
    node.operator === "||" &&
    !isCondition(node) &&
    edit("zeroIsFalse", node, (print) => `((${print(node.left)}) ?? (${print(node.right)}))`),
  (node) =>
    node.type === "SwitchStatement" &&
    edit(
      "noBreak",
      node,
      (print) =>
        `switch (${print(node.discriminant)}) { ${node.cases.map((each) => print(each) + (each.consequent.length > 0 ? "; break;" : "")).join(" ")} }`,
    ),
  (node) => {
    const open = node.children.filter(
      (each, i) =>
        each.type === "IfStatement" && !each.alternate && node.children[i + 1]?.type === "IfStatement",
    ) as NodeOf<"IfStatement">[];
    if (node.type !== "BlockStatement" || open.length === 0) return undefined;
    const joined = open.map((each): Parameters<typeof swapping>[1] => [
      each,
      (print) => `if (${print(each.test)}) { ${print(each.consequent)} } else `,
    ]);
    return edit("noElse", node, swapping(node, ...joined), { place: open[0].test as Node });
  },
];

export const RETURNS: Rule[] = [
  (node) => {
    const endings = isFunction(node) ? lastExpressions(node.body) : [node].filter(isUseless);
    return together(
      endings.map((each) =>
        edit("noReturn", each, (print) => `return ${print(each.children[0])};`, {
          isCertain: isUseless(each),
        }),
      ),
    );
  },
  (node) => {
    if (
      !isFunction(node) ||
      node.body.type !== "BlockStatement" ||
      node.body.body.at(-1)?.type === "ReturnStatement"
    )
      return undefined;
    const body = node.body as Node;
    return localsOf(node).map((name) =>
      edit("noReturn", body, (print) => `${print(body, new Map()).slice(0, -1)}; return ${name}; }`, {
        place: body.children.at(-1) ?? body,
      }),
    );
  },
  (node) => {
    const last = isLoop(node) && node.body.type === "BlockStatement" ? node.body.body.at(-1) : undefined;
    if (!isLoop(node) || last?.type !== "ReturnStatement") return undefined;
    const emptied = swapping(node, [node.body, swapping(node.body, [last, () => ""])]);
    return edit("returnInLoop", node, (print) => `{ ${emptied(print)} ${print(last)} }`, {
      place: last as Node,
    });
  },
  onCall(/^forEach$/, (call) =>
    edit(
      "forEach",
      call,
      (print) =>
        `${print((call.callee as Node).children[0] ?? call.callee)}.map(${call.arguments.map((each) => print(each)).join()})`,
    ),
  ),
  onCall(/./, (call, name) => {
    const [first] = variablesIn(call).filter((each) => each.name !== "Math" && each !== call.callee);
    if (call.parent?.type !== "ExpressionStatement" || !first || /^(push|forEach|log|add|set)$/.test(name))
      return undefined;
    return edit("resultUnused", call, (print) =>
      name === "map"
        ? `Object.assign(${first.name}, ${print(call, new Map())})`
        : `${first.name} = ${print(call, new Map())}`,
    );
  }),
];
