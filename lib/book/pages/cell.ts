import { highlight } from "../highlight";
import { type Content, Html, markup } from "../prose";

/** Coloured code, over which the page's script lays a text box with this label. */
export function codeView(source: string, label: string): Html {
  return markup`<div class="code" data-label="${label}"><pre><code>${new Html(highlight(source))}</code></pre></div>`;
}

export function cellView(source: string, label: string, output: Content, kind = ""): Html {
  return markup`<div class="cell ${kind}">${codeView(source, label)}<div class="output">${output}</div></div>\n`;
}
