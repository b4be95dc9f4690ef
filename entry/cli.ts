import { dirname } from "node:path";
import { main } from "../lib/cli/program";

void main({
  root: dirname(__dirname),
  course: async () => (await import("./course")).course,
  paper: async () => (await import("../exercises/paper")).PAPER,
});
