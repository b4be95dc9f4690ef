// An assignment and all that it points to, gathered in one folder.
import { existsSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import Papa from "papaparse";
import { parseDocument } from "yaml";
import { decodeText } from "../../../files/text";
import { recordPath, secretPath } from "../../assignment/beside";
import { readAssignmentFile } from "../../assignment/file";
import type { LoadedAssignment } from "../../assignment/load";
import type { OwnSource } from "../../assignment/own-folder";
import { readRoster } from "../../roster";
import { ASSIGNMENT, type Files } from "./layout";

const [ROSTER, OWN] = ["roster.csv", "own"];
const beside = (path: string) => posix.join(posix.dirname(ASSIGNMENT), path);

/** Only what identifies a student: a gradebook's marks stay at home. */
function rosterCsv(path: string): string {
  const rows = readRoster(path).map(({ id, email = "", login = "" }) => [id, email, login]);
  return `${Papa.unparse([["id", "email", "login"], ...rows])}\r\n`;
}

/** Compiled, since its source may import files from anywhere. Its solution is not needed. */
function ownFiles({ exercise: { id }, script, texts }: OwnSource): [string, string][] {
  const stem = beside(`${OWN}/exercises/own-${id}-checker`);
  return [
    [`${stem}.ts`, `module.exports = require("./${posix.basename(stem)}.cjs");\n`],
    [`${stem}.cjs`, script],
    ...Object.entries(texts).map(([language, text]): [string, string] => [`${stem}.${language}.md`, text]),
  ];
}

function relocated(path: string, settings: Record<string, string | undefined>): string {
  const source = decodeText(readFileSync(path), path).text.replace(/\r\n?/g, "\n");
  const document = parseDocument(source, { schema: "failsafe" });
  for (const [key, value] of Object.entries(settings)) {
    if (value) document.set(key, value);
    else document.delete(key);
  }
  return document.toString();
}

export function assignmentFiles(path: string, { personal, roster, own, language }: LoadedAssignment): Files {
  const hasExtensions = Object.keys(readAssignmentFile(path).settings.extensions).length > 0;
  const carried = personal || hasExtensions ? roster : undefined;
  const companions = personal ? [secretPath, recordPath].filter((pathOf) => existsSync(pathOf(path))) : [];
  return {
    [ASSIGNMENT]: relocated(path, {
      roster: carried && ROSTER,
      own: own.length > 0 ? OWN : undefined,
      language: language === "en" ? undefined : language,
    }),
    ...(carried && { [beside(ROSTER)]: rosterCsv(carried) }),
    ...Object.fromEntries(companions.map((pathOf) => [pathOf(ASSIGNMENT), readFileSync(pathOf(path))])),
    ...Object.fromEntries(own.flatMap(ownFiles)),
  };
}
