import { THEME, themed, type ThemeName } from "../theme";

/** How the page looks where a figure stands. */
export interface Look {
  theme: ThemeName;
  /** The background colours behind it, from the back to the front. */
  backdrop: string[];
}

/** Every host sets its text colour to suit its background, so light text means a dark page. */
function themeAround(element: Element): ThemeName {
  const [red, green, blue] = (getComputedStyle(element).color.match(/[\d.]+/g) ?? []).map(Number);
  return red + green + blue > 3 * 128 ? "dark" : "light";
}

export function lookAround(element: Element): Look {
  const theme = themeAround(element);
  const colours = [];
  for (let each: Element | null = element; each; each = each.parentElement)
    colours.unshift(getComputedStyle(each).backgroundColor);
  return {
    theme,
    backdrop: [themed(THEME.paper, theme), ...colours.filter((each) => each !== "rgba(0, 0, 0, 0)")],
  };
}

/** Calls back whenever the page may have changed its theme. */
export function watchTheme(changed: () => void): void {
  const observer = new MutationObserver(changed);
  for (const root of [document.documentElement, document.body]) observer.observe(root, { attributes: true });
  // JupyterLab marks the body first, and loads the theme's style sheet afterwards.
  document.addEventListener("load", ({ target }) => target instanceof HTMLLinkElement && changed(), true);
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", changed);
}
