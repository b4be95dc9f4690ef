import { highlight } from "../highlight";
import { create, one } from "./dom";

export interface Editor {
  readonly original: string;
  readonly text: string;
}

interface Options {
  /** The text to start with, if not the page's. */
  saved?: string;
  /** Shown while the text differs from the page's, which it brings back. */
  reset: HTMLElement;
  run(): void;
  changed?(text: string): void;
}

/** `insertText` is the only way to type for the reader that Undo remembers. */
const type = (text: string) => document.execCommand("insertText", false, text);

function indentation({ value, selectionStart }: HTMLTextAreaElement): string {
  const line = value.slice(0, selectionStart).split("\n").pop() ?? "";
  return (/^ */.exec(line)?.[0] ?? "") + (/[{[(]$/.test(line) ? "  " : "");
}

/** Lays a clear text box over coloured code. Tab is left to move the focus. */
export function createEditor(box: HTMLElement, { saved, reset, run, changed }: Options): Editor {
  const code = one("code", box);
  const original = code.textContent ?? "";
  const area = create("textarea", { value: saved ?? original, spellcheck: false, rows: 1 });
  const attributes = { "aria-label": box.dataset.label ?? "", autocapitalize: "off", autocorrect: "off" };
  for (const [name, value] of Object.entries(attributes)) area.setAttribute(name, value);
  one("pre", box).setAttribute("aria-hidden", "true");
  box.append(area);

  const paint = () => {
    code.innerHTML = `${highlight(area.value)}\n`;
    reset.hidden = area.value === original;
  };
  const edited = () => {
    paint();
    changed?.(area.value);
  };
  if (area.value !== original) paint();
  area.addEventListener("input", edited);
  area.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || event.isComposing) return;
    if (event.shiftKey || event.ctrlKey || event.metaKey) {
      event.preventDefault();
      run();
    } else if (type(`\n${indentation(area)}`)) event.preventDefault();
  });
  reset.addEventListener("click", () => {
    area.focus();
    area.select();
    if (!type(original)) area.value = original;
    edited();
  });
  return {
    original,
    get text() {
      return area.value;
    },
  };
}
