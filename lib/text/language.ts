import { type Language, language, LANGUAGES, switchTo, words } from "../colour/language";

export { type Language, language, LANGUAGES, words };

/** Each language's name for itself. */
export const LANGUAGE_NAMES: Record<Language, string> = { en: "English", "pt-BR": "Português" };

/** Our language for a tag or a locale, such as "pt", "pt-PT" or "pt_BR.UTF-8"; nothing if we lack it. */
export function languageFor(tag: unknown): Language | undefined {
  const stem = (text: string) =>
    text
      .trim()
      .toLowerCase()
      .split(/[-_.@]/)[0];
  return typeof tag === "string" ? LANGUAGES.find((known) => stem(known) === stem(tag)) : undefined;
}

/** As {@link languageFor}, but a language that we lack is an error. */
export function knownLanguage(tag: unknown): Language {
  const found = languageFor(tag);
  if (!found) throw new Error(say().unknown(JSON.stringify(String(tag))));
  return found;
}

/**
 * Chooses the language of verdicts, hints, figures and the library's errors. Marks are the same in each.
 * @param tag `"en"` for English, or `"pt-BR"` for Brazilian Portuguese.
 */
export function setLanguage(tag: string): void {
  switchTo(knownLanguage(tag));
}

/** Does some work in another language. The work must not be asynchronous. */
export function inLanguage<Result>(chosen: Language, work: () => Result): Result {
  const before = language();
  switchTo(chosen);
  try {
    return work();
  } finally {
    switchTo(before);
  }
}

const say = words({
  en: { unknown: (tag: string) => `The course is not written in ${tag}. Choose "en" or "pt-BR".` },
  // follows en e4720ee8
  "pt-BR": { unknown: (tag) => `O curso não foi escrito em ${tag}. Escolha "en" ou "pt-BR".` },
});
