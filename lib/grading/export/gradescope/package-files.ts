// The built package, as much of it as grading needs.
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { join, sep } from "node:path";
import type { Files } from "./layout";

const WANTED: Record<string, RegExp> = {
  bin: /\.js$/,
  dist: /^[^/]+\.js$|\.d\.ts$|^NOTICES\.txt$/,
  exercises: /\.md$/,
  notebooks: /\.md$/,
  solutions: /\.(md|ts)$/,
  lib: /(^|\/)(NOTICE|LICEN[CS]E)[^/]*$/,
};

interface Manifest {
  name: string;
  version: string;
  license: string;
  main: string;
  dependencies: Record<string, string>;
}

const manifestIn = (folder: string) =>
  JSON.parse(readFileSync(join(folder, "package.json"), "utf8")) as Manifest;

/** Dependencies are pinned to the versions installed here, and nothing is left to build. */
function manifestFor(root: string): string {
  const { name, version, license, main, dependencies } = manifestIn(root);
  const { resolve } = createRequire(join(root, "index.js"));
  const pinned = Object.entries(dependencies).map(([dependency, range]) => {
    const folders = (resolve.paths(dependency) ?? []).map((folder) => join(folder, dependency));
    const installed = folders.find((folder) => existsSync(join(folder, "package.json")));
    return [dependency, installed ? manifestIn(installed).version : range];
  });
  const manifest = { name, version, license, main, private: true, dependencies: Object.fromEntries(pinned) };
  return `${JSON.stringify(manifest, null, 2)}\n`;
}

export function packageFiles(root: string): Files {
  const inFolders = Object.entries(WANTED).flatMap(([folder, wanted]) =>
    readdirSync(join(root, folder), { recursive: true, encoding: "utf8" })
      .map((path) => path.replaceAll(sep, "/"))
      .filter((path) => wanted.test(path))
      .map((path) => `${folder}/${path}`),
  );
  const notices = readdirSync(root).filter((name) => WANTED.lib.test(name));
  const paths = [...notices, ...inFolders].filter((path) => statSync(join(root, path)).isFile());
  return {
    "package.json": manifestFor(root),
    ...Object.fromEntries(paths.map((path) => [path, readFileSync(join(root, path))])),
  };
}
