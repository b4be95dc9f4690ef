// Slips with lists and loops.
import { ancestorsOf, isFunction, isLoop, localsOf, type Node, variablesIn } from "../../../code/syntax";
import { calledName, edit, isBinary, type Rewrite, swapping } from "../edits";
import { CERTAIN, isNumber, isSpread, onBinary, onCall, type Rule, withArgument } from "./rule";

const isAssigned = (node: Node) =>
  /^(Assignment|Update)/.test(node.parent?.type ?? "") && node.parent?.children[0] === node;

export const LISTS: Rule[] = [
  (node) => {
    const isMath = node.type === "CallExpression" && variablesIn(node.callee)[0]?.name === "Math";
    if (isMath)
      return edit(
        "listArithmetic",
        node,
        swapping(node, [node.callee, (print) => `__each(${print(node.callee)})`]),
      );
    return onBinary(
      /^([-+/]|\*\*?)$/,
      "listArithmetic",
      (a, b, operator) => `__each((a, b) => a ${operator} b)(${a}, ${b})`,
    )(node);
  },
  (node) => {
    if (node.type !== "SequenceExpression" || /^(For|Expression)Statement$/.test(node.parent?.type ?? ""))
      return undefined;
    const { parent, children } = node;
    if (parent?.type === "MemberExpression")
      return edit(
        "commaInIndex",
        parent,
        (print) => print(parent.object) + children.map((each) => `[${print(each)}]`).join(""),
        CERTAIN,
      );
    const isCertain = !children.some(({ type }) => /^(Assignment|Update)/.test(type));
    return edit("commaList", node, (print) => `[${print(node, new Map())}]`, { isCertain });
  },
  (node) =>
    node.type === "ForInStatement" &&
    [(list: string) => list, (list: string) => `Object.keys(${list}).map(Number)`].map((over) =>
      edit(
        "forIn",
        node,
        (print) => `for (${print(node.left)} of ${over(print(node.right))}) ${print(node.body)}`,
      ),
    ),
  onCall(/^(sort|toSorted)$/, (call) => {
    const [order] = call.arguments;
    if (!order) return edit("sortAsText", call, (print) => `${print(call.callee)}((a, b) => a - b)`);
    return (
      isFunction(order) &&
      isBinary(order.body, /^[<>]=?$/) &&
      withArgument("sortByTruth", call, (text) => `(a, b) => (${text})(a, b) - (${text})(b, a)`, CERTAIN)
    );
  }),
  onCall(/^(sort|toSorted)$/, (call) => {
    const [order] = call.arguments;
    const subtractsWhole =
      isFunction(order) &&
      isBinary(order.body, /^-$/) &&
      order.body.children.every(({ type }) => type === "Identifier");
    const fn = ancestorsOf(call).find(isFunction);
    if (!fn || (order && !subtractsWhole)) return undefined;
    return localsOf(fn).map((place) =>
      edit(
        "sortLists",
        call,
        (print) => `${print(call.callee)}((__a, __b) => __a[${place}] - __b[${place}])`,
      ),
    );
  }),
  (node) => {
    if (node.type !== "MemberExpression" || node.computed) return undefined;
    const [list, property] = node.children;
    if (property.type !== "Identifier" || property.name !== "length" || isAssigned(node)) return undefined;
    return [
      edit("otherLength", node, (print) => `${print(list)}[0].length`),
      ...(list.type === "MemberExpression"
        ? [edit("otherLength", node, (print) => `${print(list.object)}.length`)]
        : []),
    ];
  },
  onCall(
    /^fill$/,
    (call) =>
      call.arguments.length === 1 &&
      !isSpread(call) &&
      edit("sharedRow", call, (print) => `${print(call, new Map())}.map(() => ${print(call.arguments[0])})`),
  ),
  (node) => {
    const test = isLoop(node) && "test" in node ? node.test : undefined;
    if (!test || !isBinary(test, /^<=?$/)) return undefined;
    return [["pastTheEnd", "- 1"] as const, ["loopStopsEarly", "+ 1"] as const].map(([cause, step]) =>
      edit(cause, test, (print) => `${print(test, new Map())} ${step}`),
    );
  },
  (node) =>
    isNumber(node, 1) &&
    node.parent?.parent?.parent?.type === "ForStatement" &&
    node.parent.type === "VariableDeclarator" &&
    edit("countedFromOne", node, () => "0", { place: node.parent }),
  (node) =>
    node.type === "AssignmentExpression" &&
    node.operator === "=" &&
    !node.left.type.endsWith("Pattern") &&
    ancestorsOf(node).some((each) => isLoop(each) || calledName(each) === "forEach") &&
    edit("notAccumulated", node, (print) => `${print(node.left)} += ${print(node.right)}`),
];

const assignmentIn = (node?: Node) =>
  node?.type === "ExpressionStatement" && node.expression.type === "AssignmentExpression"
    ? node.expression
    : undefined;

/** A value replaced while later steps still need the old one. */
export const OVERWRITING: Rule[] = [
  (node) =>
    node.type === "BlockStatement" &&
    node.children.flatMap((first, i, all) => {
      if (assignmentIn(all[i - 1])) return [];
      const end = all.findIndex((each, k) => k >= i && !assignmentIn(each));
      const run = all.slice(i, end === -1 ? undefined : end);
      if (run.length < 2) return [];
      const steps = run.flatMap((each) => assignmentIn(each) ?? []);
      const atOnce: Rewrite = (print) => {
        const values = steps.map(({ right }) => `(${print(right)})`);
        const stores = steps.map(({ left, operator }, k) => `(${print(left)} ${operator} __new[${k}]);`);
        return `{ const __new = [${values.join()}]; ${stores.join(" ")} }`;
      };
      const changes = new Map(
        run.map((each): [Node, Rewrite] => [each, each === first ? atOnce : () => ";"]),
      );
      return edit("overwritten", first, atOnce, { changes });
    }),
  (node) => {
    if (node.type !== "AssignmentExpression" || node.left.type !== "MemberExpression") return undefined;
    const [list, loop] = [node.left.object, ancestorsOf(node).find(isLoop)];
    if (!loop || list.type !== "Identifier") return undefined;
    const reads = variablesIn(loop.body).filter(
      (use) => use.name === list.name && use !== list && use.parent?.type === "MemberExpression",
    );
    const copied: Rewrite = (print) => `{ const __old = [...${list.name}]; ${print(loop, new Map())} }`;
    const changes = new Map([[loop, copied], ...reads.map((use): [Node, Rewrite] => [use, () => "__old"])]);
    return reads.length > 0 && edit("overwritten", node, copied, { changes });
  },
];
