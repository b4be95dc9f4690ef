import { readFileSync, statSync } from "node:fs";
import { words } from "../text/language";
import { FileError } from "./text";

const say = words({
  en: {
    missing: (path: string) => `There is no file named "${path}".`,
    notAFile: (path: string) => `"${path}" is a folder or a device, not a file.`,
    tooLarge: (path: string, megabytes: number, most: number) =>
      `"${path}" takes ${megabytes} MB, and the limit is ${most} MB.`,
    unreadable: (path: string, code: string) => `"${path}" could not be opened (${code}).`,
  },
  // follows en dba20879
  "pt-BR": {
    missing: (path) => `Não há nenhum arquivo chamado "${path}".`,
    notAFile: (path) => `"${path}" é uma pasta ou um dispositivo, e não um arquivo.`,
    tooLarge: (path, megabytes, most) => `"${path}" ocupa ${megabytes} MB, e o limite é ${most} MB.`,
    unreadable: (path, code) => `Não foi possível abrir "${path}" (${code}).`,
  },
});

/** What to say of a file that cannot be read. */
type Complaints = ReturnType<typeof say>;

/** The bytes of an ordinary file of at most `most` bytes. Anything else is a {@link FileError}. */
export function readLimited(path: string, most: number, complaints: Complaints = say()): Buffer {
  try {
    const stats = statSync(path);
    if (!stats.isFile()) throw new FileError(complaints.notAFile(path));
    if (stats.size > most)
      throw new FileError(complaints.tooLarge(path, Math.ceil(stats.size / 1e6), most / 1e6));
    return readFileSync(path);
  } catch (cause) {
    const { code } = cause as NodeJS.ErrnoException;
    if (code === undefined) throw cause;
    const isMissing = ["ENOENT", "ENOTDIR"].includes(code);
    throw new FileError(isMissing ? complaints.missing(path) : complaints.unreadable(path, code), { cause });
  }
}
