// The answer cell of a part that asks for code, as lines to print with gaps to write in.
const IMPORT = /^import\s[^;]*;$/gm;
const CHECK = /^check\([^]*$/m;
const FEWEST_LINES = 3;
const MOST_LINES = 27;

/** Printed code, or a number of blank lines. */
export type Skeleton = (string | number)[];

const withoutImports = (source: string) => source.replace(CHECK, "").replace(IMPORT, "").trim();

/** A solution as the key shows it: without its call to `check`, unless the answer is written inside that. */
export const withoutCheck = (source: string): string =>
  withoutImports(source) ? source.replace(CHECK, "").trim() : source;

/** The gaps have room for a quarter more than the worked solution, and together fit on a page. */
export function skeletonOf(stub: string, solution = ""): Skeleton {
  const imports = (stub.match(IMPORT) ?? []).filter((line) => !line.startsWith("import type"));
  const pieces = withoutImports(stub).split(/^.*\bTODO\b.*$/m);
  const printed = pieces.length > 1 ? pieces : [pieces[0], ""];
  const written = withoutImports(solution)
    .split("\n")
    .filter((line) => line.trim() && !stub.includes(`${line}\n`))
    .reduce((sum, line) => sum + Math.ceil(line.length / 60), 0);
  const gaps = printed.length - 1;
  const each = Math.max(FEWEST_LINES, Math.floor(Math.min(MOST_LINES - gaps, 1.25 * written + gaps) / gaps));
  const tidy = (code: string) => code.replace(/\n{2,}/g, "\n").trim();
  return [
    imports.join("\n"),
    ...printed.flatMap((code, i) => (i < gaps ? [tidy(code), each] : [tidy(code)])),
  ].filter(Boolean);
}
