import type { MathJsInstance, MathNode } from "mathjs";
import { formulaWithPoints, numberWithComma } from "./decimal-comma";
import * as mathjs from "./mathjs";
import { Unreadable } from "./kind";
import { code, quoteError } from "./quote";
import { say } from "./words";

export type Scope = Readonly<Record<string, number>>;

export interface Expression {
  /** NaN where the expression has no real value. */
  evaluate(scope: Scope): number;
  tex(): string;
  /** Numbers such as the `1,5` of `max(1,5)`, whose comma was read as separating arguments. */
  separating?: string;
}

const LONGEST = 1000;
const OPERATORS = ["add", "subtract", "multiply", "divide", "pow", "unaryMinus", "unaryPlus"];
const OF_SEVERAL = ["pow", "min", "max"];
const FUNCTIONS = ["sqrt", "cbrt", "abs", ...OF_SEVERAL];

/** Brings the ways in which people write maths to mathjs's own, and drops a leading `name =`. */
function tidy(text: string): string {
  return text
    .replace(/^\s*\w+\s*=(?!=)/, "")
    .replace(/[−–]/g, "-")
    .replace(/[×·⋅]/g, "*")
    .replaceAll("÷", "/")
    .replaceAll("**", "^")
    .replaceAll("²", "^2")
    .replaceAll("[", "(")
    .replaceAll("]", ")")
    .replace(/\bMath\./g, "")
    .replace(/\s+/g, " ")
    .normalize("NFKC")
    .replace(/([A-Za-z])_(?=\w)/g, "$1");
}

/** mathjs would read `a(b + c)` as a call. */
function withProducts(text: string, variables: readonly string[]): string {
  return text.replace(/([A-Za-z]\w*) ?\(/g, (call, name: string) =>
    variables.includes(name) ? `${name}*(` : call,
  );
}

/** Lets only arithmetic through: no assignment, no property access, no function of mathjs's but a few. */
function vet(tree: MathNode, variables: readonly string[], math: MathJsInstance): void {
  tree.traverse((node, path) => {
    if (math.isSymbolNode(node)) {
      if ((path === "fn" ? FUNCTIONS : variables).includes(node.name)) return;
      throw new Unreadable(say().unknownName(code(node.name), variables.map(code)));
    }
    const isNumber = math.isConstantNode(node) && typeof node.value === "number";
    const isArithmetic = math.isOperatorNode(node) && OPERATORS.includes(node.fn);
    if (isNumber || isArithmetic || math.isParenthesisNode(node) || math.isFunctionNode(node)) return;
    throw new Unreadable(say().notArithmetic(code(node.toString())));
  });
}

/** `x1` is typeset as x₁ and `ax` as aₓ. */
function subscripted(name: string): string {
  return name.length === 1 ? ` ${name}` : ` ${name[0]}_{${name.slice(1)}}`;
}

/** Parses a formula in the given variables, or throws {@link Unreadable} with the cause. */
export function parseExpression(text: string, variables: readonly string[]): Expression {
  if (text.length > LONGEST) throw new Unreadable(say().tooLong(LONGEST));
  const math = mathjs.instance();
  const { text: source, separating } = formulaWithPoints(withProducts(tidy(text), variables), OF_SEVERAL);
  const unclear = separating ? undefined : numberWithComma(source);
  if (unclear) throw new Unreadable(say().unclearComma(code(unclear)));
  let tree: MathNode;
  try {
    tree = math.parse(source);
  } catch (error) {
    const comma = separating ? ` ${say().decimalComma}` : "";
    throw new Unreadable(say().unparsable(code(text), quoteError(error)) + comma);
  }
  vet(tree, variables, math);
  const compiled = tree.compile();
  const handler = (node: MathNode) => (math.isSymbolNode(node) ? subscripted(node.name) : undefined);
  return {
    separating,
    evaluate(scope) {
      try {
        return Number(compiled.evaluate({ ...scope }));
      } catch {
        return NaN;
      }
    },
    tex: () => tree.toTex({ parenthesis: "auto", implicit: "show", handler }).trim(),
  };
}
