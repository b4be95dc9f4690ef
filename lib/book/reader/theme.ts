import { one } from "./dom";
import { store } from "./store";

const system = matchMedia("(prefers-color-scheme: dark)");
const systemTheme = () => (system.matches ? "dark" : "light");

export function applyTheme(): void {
  const isDark = (store.read().theme ?? systemTheme()) === "dark";
  document.documentElement.dataset.theme = isDark ? "dark" : "light";
  document.querySelector("#theme")?.setAttribute("aria-pressed", String(isDark));
}

/** Choosing the system's own theme goes back to following the system. */
export function setUpTheme(): void {
  applyTheme();
  system.addEventListener("change", applyTheme);
  one("#theme").addEventListener("click", () => {
    const other = document.documentElement.dataset.theme === "dark" ? "light" : "dark";
    store.change((saved) => (saved.theme = other === systemTheme() ? undefined : other));
    applyTheme();
  });
}
