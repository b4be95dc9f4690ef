// Loaded with `node --require` into the real command. It numbers each step that changes the disk, and can end the
// process with SIGKILL just before one of them. A write is two steps, so that a kill can leave half of it.
const fs = process.getBuiltinModule("node:fs");
const { FAULT_KILL_AT, FAULT_STEPS_FILE } = process.env;
const real = { ...fs };
const steps = [];
const opened = new Map();
let isInside = false;

function step(what, target) {
  if (steps.length === Number(FAULT_KILL_AT)) process.kill(process.pid, "SIGKILL");
  steps.push(`${what} ${opened.get(target) ?? target}`);
}

/** Node's own calls from one of these to another are not steps. */
function replace(name, standIn) {
  fs[name] = (...args) => {
    if (isInside) return real[name](...args);
    isInside = true;
    try {
      return standIn(...args);
    } finally {
      isInside = false;
    }
  };
}

if (process.getBuiltinModule("node:worker_threads").isMainThread) {
  for (const name of ["renameSync", "rmSync"]) {
    replace(name, (...args) => {
      step(name, args[name === "renameSync" ? 1 : 0]);
      return real[name](...args);
    });
  }
  replace("openSync", (path, ...rest) => {
    const file = real.openSync(path, ...rest);
    opened.set(file, path);
    return file;
  });
  replace("writeFileSync", (target, content, options) => {
    const isOpen = typeof target === "number";
    const file = isOpen ? target : real.openSync(target, options?.flag ?? "w", options?.mode);
    const bytes = Buffer.from(content);
    for (const half of [bytes.subarray(0, bytes.length >> 1), bytes.subarray(bytes.length >> 1)]) {
      step("write", target);
      real.writeFileSync(file, half);
    }
    if (!isOpen) real.closeSync(file);
  });
  process.on("exit", () => FAULT_STEPS_FILE && real.writeFileSync(FAULT_STEPS_FILE, JSON.stringify(steps)));
}
