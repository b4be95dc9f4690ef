// A worker thread of the grader.
import { dirname } from "node:path";
import { isMainThread, workerData } from "node:worker_threads";
import * as colour from "../lib/colour";
import { courseOfWorker, type WorkerData } from "../lib/grading/assignment/worker-course";
import { saveImage } from "../lib/grading/sandbox/image";
import { startWorker } from "../lib/grading/sandbox/start";
import { course } from "./course";
import * as library from "./index";

const root = dirname(__dirname);
const others = Object.keys(library).filter((name) => !(name in colour));
const readsFiles = (name: string) => name.startsWith("load");

const absent = {
  displays: others.filter((name) => !readsFiles(name)),
  unavailable: others.filter(readsFiles),
};

// The build runs this file as a program.
export default require.main === module && isMainThread
  ? saveImage(root, absent)
  : courseOfWorker(course, workerData as WorkerData | undefined).then((whole) =>
      startWorker(root, whole, absent),
    );
