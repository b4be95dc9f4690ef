// Notebook 09 as an nbgrader course, and classes of any size that have handed it in.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { installKernel } from "../../../lib/kernel/install";
import { startKernel } from "../../../tests/support/kernel";
import { root } from "../../../tests/support/root";
import { testPython } from "../../test-python";
import { shutDown } from "../cells";
import { answersOf } from "./answers";
import { type Cost, measure, run } from "./measure";

const ASSIGNMENT = "format: 1\ntitle: Monitors\nexercises:\n  - notebook: 09\n";
export const TRISTIMULUS = [process.execPath, join(root, "bin", "tristimulus.js")];

interface Notebook {
  cells: { source: string | string[]; metadata: { tristimulus?: { part?: string } } }[];
}

export interface Course {
  /** Holds work.yaml and nbgrader's files. Commands run here. */
  folder: string;
  python: string;
  run(...command: string[]): Promise<string>;
  measure(...command: string[]): Promise<Cost>;
  /** Writes the notebooks of students 1 to `count`, each to the path given for their id, and returns the ids. */
  handIn(count: number, pathOf: (id: string) => string): string[];
}

function answered(notebook: Notebook, student: number): string {
  const answers = answersOf(student);
  const cells = notebook.cells.map((cell) => ({
    ...cell,
    source: answers[cell.metadata.tristimulus?.part ?? ""] ?? cell.source,
  }));
  return JSON.stringify({ ...notebook, cells }, null, 1);
}

async function setUp(folder: string): Promise<Course> {
  const python = await testPython();
  const jupyter = join(folder, "jupyter");
  const env = {
    ...process.env,
    // nbgrader runs alembic by name.
    PATH: [dirname(python), process.env.PATH].join(delimiter),
    JUPYTER_DATA_DIR: jupyter,
    JUPYTER_CONFIG_DIR: jupyter,
    JUPYTER_RUNTIME_DIR: join(jupyter, "runtime"),
  };
  const options = { cwd: folder, env };
  installKernel(root, join(jupyter, "kernels"));
  writeFileSync(join(folder, "work.yaml"), ASSIGNMENT);
  await run([...TRISTIMULUS, "export", "nbgrader", "work.yaml", "--out", "."], options);
  await run([python, "-m", "nbgrader", "generate_assignment", "work"], options);

  // One real run supplies everybody's saved outputs, and leaves the kernel's code cache warm.
  const released = JSON.parse(
    readFileSync(join(folder, "release", "work", "work.ipynb"), "utf8"),
  ) as Notebook;
  writeFileSync(join(folder, "first.ipynb"), answered(released, 0));
  const kernel = await startKernel();
  const withOutputs = (await kernel.runNotebook(join(folder, "first.ipynb"))) as Notebook;
  await shutDown(kernel).finally(kernel.stop);

  return {
    folder,
    python,
    run: (...command) => run(command, options),
    measure: (...command) => measure(python, command, options),
    handIn: (count, pathOf) =>
      Array.from({ length: count }, (_, i) => {
        const id = `s${i + 1}`;
        const path = join(folder, pathOf(id));
        mkdirSync(dirname(path), { recursive: true });
        writeFileSync(path, answered(withOutputs, i + 1));
        return id;
      }),
  };
}

let course: Promise<Course> | undefined;

/** The rows of one run share one course. */
export const courseIn = (folder: string): Promise<Course> => (course ??= setUp(join(folder, "course")));
