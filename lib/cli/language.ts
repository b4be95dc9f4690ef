import { InvalidArgumentError, Option } from "commander";
import { knownLanguage, type Language, words } from "../text/language";

export { systemLanguage } from "../launch/system-language.mjs";

/** What {@link languageOption} adds to a command's options. */
export interface LanguageOptions {
  lang?: Language;
}

/** `--lang`, also spelt `--language`. Its value is `options.lang`, which is absent unless the flag was given. */
export function languageOption(description = say().option): Option {
  return new Option("--language, --lang <language>", description).argParser(parseLanguage);
}

/** The help of `--lang` where an assignment file has a language of its own. */
export const ASSIGNMENT_LANGUAGE = "en or pt-BR, for what students read (default: the assignment file's)";

export function parseLanguage(tag: string): Language {
  try {
    return knownLanguage(tag);
  } catch (error) {
    throw new InvalidArgumentError((error as Error).message);
  }
}

const say = words({
  en: { option: "en for English, or pt-BR for Portuguese" },
  // follows en c060caa6
  "pt-BR": { option: "pt-BR para português, ou en para inglês" },
});
