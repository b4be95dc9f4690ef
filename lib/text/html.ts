// The one way to build HTML or SVG as text. Scripts in a page use preact.

const ENTITIES: Record<string, string> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&#39;",
};
const CHARACTERS = new Map(Object.entries(ENTITIES).map(([character, entity]) => [entity, character]));

/** Text that is HTML already. */
export class Html {
  constructor(readonly source: string) {}
}

export type Content = Html | string | number | false | undefined | readonly Content[];

function sourceOf(content: Content): string {
  if (content instanceof Html) return content.source;
  if (typeof content === "object") return content.map(sourceOf).join("");
  if (content === false || content === undefined) return "";
  return String(content).replace(/[&<>"']/g, (character) => ENTITIES[character]);
}

/** The text that {@link markup} wrote as `source`. */
export const unescaped = (source: string): string =>
  source.replace(/&[^;]+;/g, (entity) => CHARACTERS.get(entity) ?? entity);

/** A template in which whatever is not {@link Html} stays text. */
export function markup(strings: TemplateStringsArray, ...values: Content[]): Html {
  return new Html(
    values.reduce<string>((done, value, i) => done + sourceOf(value) + strings[i + 1], strings[0]),
  );
}
