// Reads pages as a person would.
import { inflateSync } from "node:zlib";

export const textOf = (html: string): string =>
  html.replace(/<style>[^]*?<\/style>|<[^>]+>/g, " ").replace(/\s+/g, " ");

/** The numbers in a key's boxes, in order. */
export const boxedIn = (html: string) =>
  [...html.matchAll(/<td>([^<]+)<\/td>/g)].map(([, text]) =>
    text === "—" ? null : Number(text.replace("−", "-")),
  );

/** The letters on each page of one of Chromium's PDFs, without spaces, by way of each font's map to Unicode. */
export function pagesOf(pdf: Buffer): string[] {
  const objects = new Map(
    [...pdf.toString("latin1").matchAll(/(\d+) 0 obj\n([^]*?)\nendobj/g)].map(([, id, body]) => [id, body]),
  );
  const streamOf = (owner: string, key: string) => {
    const body = objects.get(new RegExp(`/${key} (\\d+)`).exec(owner)?.[1]);
    return body
      ? inflateSync(Buffer.from(/stream\n([^]*)\nendstream/.exec(body)[1], "latin1")).toString("latin1")
      : "";
  };
  const lettersOf = (font: string) => {
    const letters = new Map<number, string>();
    const map = streamOf(font, "ToUnicode").split("endcodespacerange")[1] ?? "";
    for (const [line] of map.matchAll(/^<.*>$/gm)) {
      const codes = line.match(/\w+/g).map((hex) => parseInt(hex.slice(0, 4), 16));
      const last = codes.length === 3 ? codes[1] : codes[0];
      for (let code = codes[0]; code <= last; code++)
        letters.set(code, String.fromCharCode(codes.at(-1) + code - codes[0]));
    }
    return (hex: string) =>
      hex
        .match(font.includes("/Type0") ? /..../g : /../g)
        .map((code) => letters.get(parseInt(code, 16)) ?? "")
        .join("");
  };
  return [...objects.values()]
    .filter((body) => /\/Type \/Page\b/.test(body))
    .map((page) => {
      let [text, read] = ["", (hex: string) => hex];
      for (const [, font, hex] of streamOf(page, "Contents").matchAll(/\/(F\d+) [\d.]+ Tf|<(\w+)> Tj/g)) {
        if (font) read = lettersOf(objects.get(new RegExp(`/${font} (\\d+)`).exec(page)[1]));
        else text += read(hex);
      }
      return text.replace(/\s/g, "");
    });
}
