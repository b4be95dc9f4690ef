// Most of the time that a cell takes to compile goes on the libraries' types, which a new checker works out afresh.
// A cell is a module, so a checker whose program holds only the libraries can take one cell after another.
// It can pass a cell but never refuse one: whatever it does not pass is judged by a new checker.
import type ts from "@tslab/typescript-for-tslab";
import { detailsOf, typeErrorsIn } from "./internals";
import { CANNOT_FIND_NAME } from "./problem";

/** Makes a program of the standard library and some more files. */
type Build = (paths: string[]) => ts.Program;

/**
 * Gives a program that can emit a cell, if the cell is ordinary and has nothing wrong with it.
 * @param files The earlier declarations, then the cell, with no syntax errors and with their imports resolved.
 * @param globals The file that declares the globals.
 */
export type WarmChecker = (files: ts.SourceFile[], globals: string, build: Build) => ts.Program | undefined;

interface Kept {
  paths: string[];
  program: ts.Program;
}

/** Checkers hold on to all that they have seen, so all are dropped when together they pass one of these. */
const MOST = { checkers: 6, characters: 750_000, types: 150_000 };

/**
 * Unknown names and members, mismatched types and arguments, and redeclared variables. Other errors may leave
 * a mark on the checker: "excessively deep", for one, is reported only the first time.
 */
const HARMLESS = new Set(
  CANNOT_FIND_NAME.concat([
    2339, 2551, 2322, 2345, 2362, 2363, 2365, 2554, 2739, 2740, 2741, 2769, 2448, 2588,
  ]),
);

/** Whether a file could change what another one means, or which of its own errors count. */
function isUnusual(file: ts.SourceFile): boolean {
  const { moduleAugmentations, ambientModuleNames } = detailsOf(file);
  return (
    moduleAugmentations.length + ambientModuleNames.length > 0 || /@ts-|@jsx|<reference/i.test(file.text)
  );
}

function importsOf(file: ts.SourceFile): string[] {
  const paths: string[] = [];
  detailsOf(file).resolvedModules?.forEach(({ resolvedModule }) => {
    if (resolvedModule) paths.push(resolvedModule.resolvedFileName);
  });
  return paths;
}

/** A program must have the very files that `wanted` leads to, and no more, since a library may declare globals. */
const fits = ({ paths, program }: Kept, wanted: string[]): boolean =>
  paths.every((path) => wanted.includes(path)) && wanted.every((path) => program.getSourceFile(path));

export function createWarmChecker(): WarmChecker {
  const kept = new Set<Kept>();
  let characters = 0;

  function makeRoom(): void {
    const types = [...kept].reduce((sum, { program }) => sum + program.getTypeCount(), 0);
    if (kept.size <= MOST.checkers && characters <= MOST.characters && types <= MOST.types) return;
    kept.clear();
    characters = 0;
  }

  return ([earlier, cell], globals, build) => {
    const paths = [...new Set([globals, ...importsOf(earlier), ...importsOf(cell)])];
    if (detailsOf(cell).bindDiagnostics.length > 0) return undefined;
    if ([earlier, cell].some(isUnusual) || !paths.every((path) => path.endsWith(".d.ts"))) return undefined;

    const found = [...kept].find((each) => fits(each, paths)) ?? { paths, program: build(paths) };
    if (!found.program.getSourceFiles().every(({ isDeclarationFile }) => isDeclarationFile)) return undefined;
    // Taken out while it works, so that a check which throws or is interrupted leaves no checker half way.
    kept.delete(found);
    const errors = typeErrorsIn(cell, found.program);
    if (errors.every(({ code }) => HARMLESS.has(code))) kept.add(found);
    characters += earlier.text.length + cell.text.length;
    makeRoom();
    return errors.length === 0 ? found.program : undefined;
  };
}
