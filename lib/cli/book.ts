import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import type { Command } from "commander";
import type { BookOptions } from "../book/site";
import type { CliContext } from "./context";
import { languageOption, type LanguageOptions } from "./language";

interface Bundle {
  build(options: BookOptions): Promise<number>;
}

export function addBook(program: Command, { root }: CliContext): void {
  program
    .command("book")
    .description("write the course as a static website, in English and Portuguese")
    .requiredOption("--out <folder>", "a new or empty folder, or an earlier book")
    .addOption(languageOption("only one language: en or pt-BR"))
    .action(async ({ out, lang }: LanguageOptions & { out: string }) => {
      if (out.trim() === "") throw new Error("--out needs the name of a folder.");
      // A bundle of its own, which the other commands need not load.
      const { build } = createRequire(join(root, "index.js"))("./dist/book.js") as Bundle;
      const starting = (each: string) => console.log(`Running the lessons (${each})…`);
      const pages = await build({ out, languages: lang && [lang], starting });
      console.log(`Wrote ${pages} pages. Open ${resolve(out, "index.html")}, or publish the whole folder.`);
    });
}
