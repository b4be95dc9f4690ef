// The script of every page of the book.
import { startReader } from "../lib/book/reader/start";

startReader();
