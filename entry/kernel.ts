import { writeSync } from "node:fs";
import { dirname } from "node:path";
import { parentPort, workerData } from "node:worker_threads";

async function main(): Promise<void> {
  if (parentPort) {
    const { serveControl } = await import("../lib/kernel/control");
    return serveControl(workerData, parentPort);
  }
  // Cells are given a process.exit and a stderr that do not reach the real ones.
  const exit = process.exit.bind(process);
  try {
    (await import("../lib/notebook/first-language")).useFirstLanguage();
    const { runKernel } = await import("../lib/kernel/start");
    await runKernel(dirname(__dirname), __filename, process.argv[2]);
  } catch (error) {
    writeSync(2, `The Tristimulus kernel stopped: ${error instanceof Error ? error.stack : String(error)}\n`);
    exit(1);
  }
  exit(0);
}

void main();
