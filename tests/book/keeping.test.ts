import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, describe, expect, it } from "vitest";
import { MANIFEST, writeBook } from "../../lib/book/out-folder";
import { KEY, Store } from "../../lib/book/reader/store";

const scratch = mkdtempSync(join(tmpdir(), "book-"));
afterAll(() => rmSync(scratch, { recursive: true }));

function folderWith(files) {
  const folder = mkdtempSync(join(scratch, "out-"));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  return folder;
}
const book = (...names) => new Map(names.map((name) => [name, "new"]));

describe("the folder of a book", () => {
  it("is refused when it holds anything else", () => {
    const out = folderWith({ "index.html": "mine" });
    expect(() => writeBook(out, book("index.html"))).toThrow("is not an earlier book");
    expect(() => writeBook(join(out, "index.html"), book("index.html"))).toThrow("is a file");
    expect(() => writeBook(join(out, "index.html/site"), book("index.html"))).toThrow("is a file");
    expect(readdirSync(out)).toEqual(["index.html"]);
    expect(readFileSync(join(out, "index.html"), "utf8")).toBe("mine");
  });

  it("loses an earlier book's stale pages, and keeps what was added to it", () => {
    const out = folderWith({ CNAME: "example.org" });
    mkdirSync(join(out, ".git"));
    writeBook(out, book("en/old.html", "en/index.html"));
    writeFileSync(join(out, "en/mine.html"), "mine");
    writeBook(out, book("en/index.html"));
    expect(readdirSync(join(out, "en")).sort()).toEqual(["index.html", "mine.html"]);
    expect(() => writeBook(out, book("en/mine.html"))).toThrow("not part of the earlier book");
  });

  it.each(["{", '{"format":2,"files":[]}', '{"format":1,"files":["../outside"]}'])(
    "is refused with the list %s",
    (list) => {
      writeFileSync(join(scratch, "outside"), "");
      expect(() => writeBook(folderWith({ [MANIFEST]: list }), book("index.html"))).toThrow(
        "damaged or from a later",
      );
      expect(existsSync(join(scratch, "outside"))).toBe(true);
    },
  );
});

function storageWith(text) {
  const items = new Map(text === undefined ? [] : [[KEY, text]]);
  const storage = {
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, value) => void items.set(key, value),
    removeItem: (key) => void items.delete(key),
  };
  return { items, open: () => new Store(() => storage) };
}
const marked = { status: "correct", score: 3 };

describe("a reader's progress", () => {
  it("is kept from two tabs at once, until it is cleared", () => {
    const { open } = storageWith();
    const [first, second] = [open(), open()];
    second.change((saved) => (saved.theme = "dark"));
    first.changePart("L1", marked);
    second.changePart("L2", marked);
    expect(open().read()).toMatchObject({ format: 1, parts: { L1: marked, L2: marked } });
    first.clear();
    expect(second.read()).toEqual({ format: 1, parts: {}, scratch: {}, theme: "dark" });
  });

  it.each(['{"format":1,"par', "null", "[]"])("starts afresh from %s, and sets that aside", (text) => {
    const { items, open } = storageWith(text);
    open().changePart("L1", marked);
    expect(open().read().parts.L1).toMatchObject(marked);
    expect(items.get(`${KEY}-damaged`)).toBe(text);
  });

  it("keeps the sound parts of a spoilt record", () => {
    const parts = { L1: marked, L2: null, L3: { status: "correct", score: "3", values: { a: 1, b: "2" } } };
    const read = storageWith(JSON.stringify({ format: 1, parts, scratch: 7 }))
      .open()
      .read();
    expect(read.parts).toEqual({
      L1: { ...marked, values: {} },
      L2: { values: {} },
      L3: { values: { b: "2" } },
    });
  });

  it("leaves a later version's record alone", () => {
    const { items, open } = storageWith('{"format":2}');
    const store = open();
    store.changePart("L1", marked);
    expect([items.get(KEY), store.isKept]).toEqual(['{"format":2}', false]);
  });

  it("lasts for the page where storage is refused", () => {
    const store = new Store(() => {
      throw new Error("refused");
    });
    store.changePart("L1", marked);
    expect([store.read().parts.L1, store.isKept]).toEqual([marked, false]);
  });
});
