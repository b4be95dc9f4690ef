// The kernel's compiler is too large for a page, so here types are removed and not checked.
import { type ImportDeclaration, parse } from "acorn";
import { transform } from "sucrase";
import { HOST } from "../../kernel/cell-runtime";

/** What the running cell is called in a stack trace. */
export const CELL_FILE = "tristimulus-cell";

function importAsDeclaration({ source, specifiers }: ImportDeclaration): string {
  const module = `${HOST}.importNow(${source.raw})`;
  const declarations = specifiers.map((specifier) => {
    const { name } = specifier.local;
    if (specifier.type === "ImportNamespaceSpecifier") return `const ${name} = ${module};`;
    if (specifier.type === "ImportDefaultSpecifier") return `const ${name} = ${module}.default;`;
    const { imported } = specifier;
    return `const ${name} = ${module}[${imported.type === "Identifier" ? `"${imported.name}"` : imported.raw}];`;
  });
  return declarations.join(" ");
}

/**
 * A cell as an expression: a promise of its last expression's value. It first hands `keep` a way to evaluate
 * code inside itself, which is how the next cell comes to see its names. Lines keep their numbers.
 * @param isUnseen Leaves out the statements that only show something, whose figures take most of the time.
 */
export function compileCell(source: string, { isUnseen = false } = {}): string {
  const options = { keepUnusedImports: true, disableESTransforms: true };
  const { code } = transform(source, { transforms: ["typescript"], ...options });
  const { body } = parse(code, { ecmaVersion: "latest", sourceType: "module" });
  const rewritten = body.map((node, index) => {
    const [before, text] = [
      code.slice(body[index - 1]?.end ?? 0, node.start),
      code.slice(node.start, node.end),
    ];
    if (isUnseen && /^(show|console\.log)\(/.test(text)) return `${before};`;
    if (node.type === "ImportDeclaration")
      return before + importAsDeclaration(node) + text.replace(/.+/g, "");
    if (node.type === "ExportNamedDeclaration" && node.declaration)
      return before + text.replace("export", "");
    if (node.type === "ExpressionStatement" && index === body.length - 1)
      return `${before};return (${text.replace(/;$/, "")});`;
    return before + text;
  });
  return `(async () => { ${HOST}.keep((__code) => eval(__code)); ${rewritten.join("")}\n})()`;
}

/** The line of a cell at which compiling or running it stopped. */
export function lineOf(thrown: unknown): number | undefined {
  const { loc, stack } = (thrown ?? {}) as { loc?: { line: number }; stack?: unknown };
  const [, line] = new RegExp(`${CELL_FILE}:(\\d+)`).exec(String(stack)) ?? [];
  return loc?.line ?? (line === undefined ? undefined : Number(line));
}
