// The current language is kept here because this folder has errors to word, and imports nothing else of ours.

/** The languages that the course is written in. Each translation follows the English. */
export const LANGUAGES = ["en", "pt-BR"] as const;
export type Language = (typeof LANGUAGES)[number];

// On the global object, because the kernel and the library are separate bundles.
const CURRENT = Symbol.for("tristimulus.language");
const shared = globalThis as { [CURRENT]?: Language };

/** The language in which verdicts, figures and messages are being written. */
export function language(): Language {
  return shared[CURRENT] ?? "en";
}

export function switchTo(chosen: Language): void {
  shared[CURRENT] = chosen;
}

/**
 * Keeps what students read apart from the logic that shows it. Returns a function that gives the
 * table for the current language, so call it when the words are needed and not when the module loads.
 */
export function words<Table>(tables: { en: Table; "pt-BR"?: NoInference<Table> }): () => Table {
  return () => tables[language()] ?? tables.en;
}

/** TypeScript's `NoInfer`, which the compiler that checks cells is too old for. */
type NoInference<Table> = [Table][Table extends unknown ? 0 : never];
