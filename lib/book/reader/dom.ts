export function all<Found extends Element = HTMLElement>(
  selector: string,
  within: ParentNode = document,
): Found[] {
  return [...within.querySelectorAll<Found>(selector)];
}

/** An element that the book's pages always have. */
export function one<Found extends Element = HTMLElement>(
  selector: string,
  within: ParentNode = document,
): Found {
  const found = within.querySelector<Found>(selector);
  if (!found) throw new Error(`The page has no ${selector}.`);
  return found;
}

export function create<Name extends keyof HTMLElementTagNameMap>(
  name: Name,
  properties: Partial<HTMLElementTagNameMap[Name]> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Name] {
  const element = Object.assign(document.createElement(name), properties);
  element.append(...children);
  return element;
}

/** Tells a screen reader. */
export function announce(text: string): void {
  one("#announcer").textContent = text;
}

const version = new URL((document.currentScript as HTMLScriptElement).src).search;
const loading = new Map<string, Promise<unknown>>();

/** Loads a script by its path from the page, once. After a failure, the next call tries again. */
export function loadScript(path: string): Promise<unknown> {
  const loaded =
    loading.get(path) ??
    new Promise((resolve, reject) => {
      const onerror = () => {
        loading.delete(path);
        reject(new Error(`Could not load ${path}`));
      };
      document.head.append(create("script", { src: path + version, onload: resolve, onerror }));
    });
  loading.set(path, loaded);
  return loaded;
}

function markOverflow(box: Element): void {
  if (box.scrollWidth > box.clientWidth) box.setAttribute("tabindex", "0");
  else box.removeAttribute("tabindex");
}

const overflow = new ResizeObserver((entries) => entries.forEach(({ target }) => markOverflow(target)));

/** Lets the keyboard reach each table, formula or printout for as long as it is wider than its box. */
export function watchOverflow(within: ParentNode): void {
  for (const box of all(".scrolls", within)) {
    markOverflow(box);
    overflow.observe(box);
  }
}
