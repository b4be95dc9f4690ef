// Plain JavaScript, because the language is needed before the first build.

/** @typedef {import("../colour/language").Language} Language */

/** @type {Map<string, Language>} */
const BY_STEM = new Map([
  ["en", "en"],
  ["pt", "pt-BR"],
]);

/**
 * Our language for the first of these tags or locales that has one.
 * @param {readonly (string | undefined)[]} tags
 */
const firstKnown = (tags) =>
  tags
    .map((tag = "") =>
      BY_STEM.get(
        tag
          .trim()
          .toLowerCase()
          .split(/[-_.@]/)[0],
      ),
    )
    .find(Boolean);

/**
 * The language that this computer's user reads; English if it is none of ours.
 * @param {NodeJS.ProcessEnv} env
 * @param {() => string} desktopLocale For Windows and macOS, which need not set the variables.
 * @returns {Language}
 */
export function systemLanguage(
  env = process.env,
  desktopLocale = () => Intl.DateTimeFormat().resolvedOptions().locale,
) {
  const locale = env.LC_ALL || env.LC_MESSAGES || env.LANG;
  // As in gettext, LANGUAGE is a list of preferences that outranks any locale but the bare one.
  const preferred = locale === "C" || locale === "POSIX" ? [] : (env.LANGUAGE ?? "").split(":");
  return firstKnown([env.TRISTIMULUS_LANG, ...preferred, locale || desktopLocale()]) ?? "en";
}

/**
 * The language that a command line asks for, read before the command is parsed so that its help and errors follow.
 * @param {readonly string[]} args
 */
export function languageAskedIn(args) {
  const words = args.flatMap((arg) => (/^--lang(uage)?=/.test(arg) ? arg.split("=") : [arg]));
  return firstKnown(words.filter((_, at) => /^--lang(uage)?$/.test(words[at - 1] ?? "")).reverse());
}
