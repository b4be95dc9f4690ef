import { strToU8, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { readTable } from "../../lib/files/table";
import { decodeText } from "../../lib/files/text";

const TEXT = "Conceição;“1 €”\n";
const utf16 = (text) => Buffer.from(text, "utf16le");
const table = (text) => readTable(Buffer.from(text), "a.csv");
const cells = (text) => table(text).rows.map((row) => row.cells);

describe("decodeText", () => {
  test.each([
    ["utf-8", false, Buffer.from(TEXT)],
    ["utf-8", true, Buffer.from(`\uFEFF${TEXT}`)],
    ["utf-16le", false, utf16(TEXT)],
    ["utf-16le", true, utf16(`\uFEFF${TEXT}`)],
    ["utf-16be", false, utf16(TEXT).swap16()],
    ["utf-16be", true, utf16(`\uFEFF${TEXT}`).swap16()],
    ["windows-1252", false, Buffer.from("Concei\xe7\xe3o;\x931 \x80\x94\n", "latin1")],
  ])("reads %s (byte-order mark: %s), and leaves the bytes alone", (encoding, bom, bytes) => {
    const before = Buffer.from(bytes);
    expect(decodeText(bytes, "a.txt")).toEqual({ text: TEXT, encoding, bom });
    expect(bytes).toEqual(before);
  });

  test("loses only the stray byte of a UTF-8 file that has one", () => {
    const bytes = Buffer.concat([Buffer.from("const λ = 'Conceição"), Buffer.of(0xe9), Buffer.from("';")]);
    expect(decodeText(bytes, "a.txt")).toMatchObject({
      text: "const λ = 'Conceição\uFFFD';",
      encoding: "utf-8",
    });
  });

  test("reads Windows-1252 in which two bytes happen to be valid UTF-8", () => {
    expect(decodeText(Buffer.from("\xabIRM\xc3\xbb Jo\xe3o", "latin1"), "a.txt").text).toBe("«IRMÃ» João");
  });

  test("reads an empty file as no text", () => {
    expect(decodeText(new Uint8Array(), "a.txt").text).toBe("");
  });

  test.each([
    [/workbook.*as CSV/, zipSync({ "xl/workbook.xml": strToU8("<workbook/>") })],
    [/compressed/, zipSync({ "a.csv": strToU8("1,2") })],
    [/\.xls\b/, Buffer.from("d0cf11e0a1b11ae1", "hex")],
    [/PDF/, Buffer.from("%PDF-1.7")],
    [/UTF-32/, Buffer.from("fffe000031000000", "hex")],
    [/not a text file/, Buffer.from([1, 0, 0, 2, 3, 0, 0, 0])],
  ])("names what is not text: %s", (message, bytes) => {
    expect(() => decodeText(bytes, "a.csv")).toThrow(message);
  });
});

describe("readTable", () => {
  test.each([
    [",", 'name,mark\n"B, A","7,5"\n'],
    [";", "name;mark\r\nB, A;7,5\r\n"],
    [";", '"name";"mark"\r"B, A";"7,5"'],
    ["\t", "name\tmark\n\n\t\nB, A\t7,5\n"],
    [";", "sep=;\nname;mark\nB, A;7,5\n;\n"],
  ])("finds the separator %j in %j", (separator, text) => {
    expect(table(text).separator).toBe(separator);
    expect(cells(text)).toEqual([
      ["name", "mark"],
      ["B, A", "7,5"],
    ]);
  });

  test("is not misled by separators inside titles, comments and numbers", () => {
    expect(table("Lamp, Monday\n380;0,5\n390;0,6\n").separator).toBe(";");
    expect(table("id,comment\n1,good; tidy\n2,late; short\n").separator).toBe(",");
  });

  test("tells how the file was saved, and on which line each row starts", () => {
    expect(readTable(utf16('\uFEFFsep=;\r\na;"two\r\nlines"\r\n\r\n b;c\r\n'), "a.csv")).toEqual({
      rows: [
        { line: 2, cells: ["a", "two\nlines"] },
        { line: 5, cells: [" b", "c"] },
      ],
      encoding: "utf-16le",
      bom: true,
      separator: ";",
      declared: true,
      newline: "\r\n",
    });
  });

  test("refuses an open quotation mark, which would swallow the rows after it", () => {
    expect(() => table('a,b\nc,"d\ne,f\n')).toThrow(/Line 2 .* quotation mark/);
  });

  test("names a web page that was saved in place of the file", () => {
    expect(() => table("<!DOCTYPE html><p>Log in")).toThrow(/web page/);
  });
});

test("tabs on the lines of a quoted comment do not pass for the separator", () => {
  expect(cells('id,comment\n1,"a\tb\nc\td\ne\tf"\n')).toEqual([
    ["id", "comment"],
    ["1", "a\tb\nc\td\ne\tf"],
  ]);
});
