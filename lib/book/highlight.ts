import hljs from "highlight.js/lib/core";
import typescript from "highlight.js/lib/languages/typescript";

hljs.registerLanguage("ts", typescript);

/** TypeScript as HTML. */
export function highlight(code: string): string {
  return hljs.highlight(code, { language: "ts", ignoreIllegals: true }).value;
}
