// What `tristimulus book` loads.
export { buildBook } from "../lib/book/site";
