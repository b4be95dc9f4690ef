// What `tristimulus book` loads. It has its own copy of the course, since a checker knows only its own bundle's errors.
import { dirname } from "node:path";
import { type BookOptions, buildBook } from "../lib/book/site";
import { course } from "./course";

export const build = (options: BookOptions): Promise<number> =>
  buildBook(dirname(__dirname), course, options);
