// A translated lesson has no code of its own. It borrows the English lesson's, and says how its labels read.

/** A string or a comment as the English code has it, and as the translation does. */
export type Label = readonly [english: string, translated: string];

const ARROW = " → ";
/** A line comment, or a string in quotes or backticks. */
const TEXT = /\/\/.*|"(?:[^"\\\n]|\\.)*"|`[^`]*`/g;

export function textsIn(code: string): string[] {
  return [...new Set(code.match(TEXT))];
}

/** All of a label that is code: its kind of quotes, and what it computes between `${` and `}`. */
function codeOf(text: string): string {
  const computed = text.startsWith("`") ? (text.match(/\$\{[^}]*\}/g) ?? []) : [];
  return textsIn(text)[0] === text ? [text[0], ...[...computed].sort()].join() : "";
}

export function parseLabel(line: string): Label {
  const [english, translated, ...extra] = line.split(ARROW);
  if (translated === undefined || extra.length > 0)
    throw new Error(`The line ${line} should have the form "English"${ARROW}"translation".`);
  if (codeOf(english) === "" || codeOf(english) !== codeOf(translated))
    throw new Error(`The line ${line} may change only the words of one string or comment.`);
  return [english, translated];
}

export function relabel(code: string, labels: readonly Label[]): string {
  const [unused] = labels.find(([english]) => !textsIn(code).includes(english)) ?? [];
  if (unused) throw new Error(`${unused} is not in the English cell that starts ${code.split("\n")[0]}`);
  const translations = new Map(labels);
  return code.replace(TEXT, (text) => translations.get(text) ?? text);
}
