import { execFile, type ExecFileOptions } from "node:child_process";
import { promisify } from "node:util";

export interface Cost {
  /** By the clock. */
  seconds: number;
  /** User and system time of the command and all that it started. */
  cpuSeconds: number;
  /** The peak resident memory of its largest process, with all that one's threads. */
  peakBytes: number;
}

// Node cannot ask what its children used. macOS counts memory in bytes, and Linux in kilobytes.
const METER = `import json, resource, subprocess, sys, time
start = time.perf_counter()
status = subprocess.call(sys.argv[1:], stdout=sys.stderr)
seconds = time.perf_counter() - start
used = resource.getrusage(resource.RUSAGE_CHILDREN)
peak = used.ru_maxrss * (1 if sys.platform == "darwin" else 1024)
print(json.dumps({"seconds": seconds, "cpuSeconds": used.ru_utime + used.ru_stime, "peakBytes": peak}))
sys.exit(status)`;

/** Runs a command and gives what it printed. Rejects, with its complaints, if it fails. */
export async function run([file, ...args]: string[], options: ExecFileOptions): Promise<string> {
  const { stdout } = await promisify(execFile)(file, args, { ...options, maxBuffer: Infinity });
  return String(stdout);
}

export async function measure(python: string, command: string[], options: ExecFileOptions): Promise<Cost> {
  return JSON.parse(await run([python, "-c", METER, ...command], options)) as Cost;
}
