// Each translation carries a fingerprint of the English that it follows, so a change to the English shows it up.
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { STAMP } from "../../lib/course/files";

export interface Translation {
  /** The file that holds it, from the project's folder. */
  path: string;
  state: "current" | "outdated" | "missing";
  /** The file's text with its stamps up to date. */
  stamped?: string;
}

const FOLDERS = ["notebooks", "exercises", "solutions", "examples", "lib", "docs"];
const TABLE_STAMP = /\/\/ follows en \w+\n\s*/;

/** Layout does not count, so reformatting outdates nothing. */
const fingerprint = (english: string) =>
  createHash("sha256")
    .update(english.replace(/,?\s*([)\]}])/g, "$1").replace(/\s+/g, ""))
    .digest("hex")
    .slice(0, 8);

function filesIn(root: string, folder: string): string[] {
  return readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) =>
    entry.isDirectory() ? filesIn(root, `${folder}/${entry.name}`) : [`${folder}/${entry.name}`],
  );
}

/** Where a Markdown file's translation is. Every text of the course needs one; a page of the manual may have one. */
function translationOf(root: string, path: string): string | undefined {
  if (path.startsWith("notebooks/en/")) return path.replace("/en/", "/pt-BR/");
  if (path.endsWith(".en.md")) return path.replace(/en\.md$/, "pt-BR.md");
  const beside = path.replace(/md$/, "pt-BR.md");
  const isBuilt = /^docs\/(exercises|glossary)\./.test(path);
  return !isBuilt && existsSync(join(root, beside)) ? beside : undefined;
}

function ofMarkdown(root: string, english: string): Translation[] {
  const path = translationOf(root, english);
  if (path === undefined) return [];
  if (!existsSync(join(root, path))) return [{ path, state: "missing" }];
  const text = readFileSync(join(root, path), "utf8");
  const print = fingerprint(readFileSync(join(root, english), "utf8"));
  const stamped = `${text.replace(STAMP, "").trimEnd()}\n\n<!-- follows en ${print} -->\n`;
  return [{ path, state: STAMP.exec(text)?.[1] === print ? "current" : "outdated", stamped }];
}

/** Every object with an `en` property that is handed to `words`. */
function tablesIn(node: ts.Node): ts.ObjectLiteralExpression[] {
  if (!ts.isCallExpression(node) || node.expression.getText() !== "words")
    return node.getChildren().flatMap(tablesIn);
  return node.arguments.filter(ts.isObjectLiteralExpression);
}

function ofCode(root: string, path: string): Translation[] {
  const text = readFileSync(join(root, path), "utf8");
  if (!/\bwords\(\{/.test(text)) return [];
  let stamped = text;
  for (const { properties } of tablesIn(
    ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true),
  ).reverse()) {
    const [english, translated] = ["en", '"pt-BR"'].map((key) =>
      properties.find(({ name }) => name?.getText() === key),
    );
    if (!english || !translated) return [{ path, state: "missing" }];
    const before = text.slice(translated.getFullStart(), translated.getStart()).replace(TABLE_STAMP, "");
    const indent = /\n( *)$/.exec(before)?.[1] ?? "";
    const stamp = `${before}// follows en ${fingerprint(english.getText())}\n${indent}`;
    stamped = stamped.slice(0, translated.getFullStart()) + stamp + stamped.slice(translated.getStart());
  }
  return [{ path, state: stamped === text ? "current" : "outdated", stamped }];
}

export function translations(root: string): Translation[] {
  const folders = FOLDERS.filter((folder) => existsSync(join(root, folder)));
  return ["README.md", ...folders.flatMap((folder) => filesIn(root, folder))].flatMap((path) => {
    if (path.endsWith(".md")) return ofMarkdown(root, path);
    return /\.(ts|mjs)$/.test(path) ? ofCode(root, path) : [];
  });
}
