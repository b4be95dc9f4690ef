import { mkdirSync, mkdtempSync, realpathSync, writeFileSync } from "node:fs";
import { createServer, type AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { run } from "../../lib/launch/run.mjs";
import { root } from "../support/root";

const base = realpathSync(mkdtempSync(join(tmpdir(), "launch-")));

/** An empty folder. Every path in these tests has spaces and accents. */
export function scratch() {
  return mkdtempSync(join(base, "área de trabalho "));
}

export function write(file: string, text: string) {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text, { mode: 0o755 });
  return file;
}

export const tristimulus = (args: string[], env: NodeJS.ProcessEnv = {}) =>
  run(process.execPath, [join(root, "bin", "tristimulus.js"), ...args], { env: { ...process.env, ...env } });

/** Holds a port and hangs up on every caller: a busy port, or a registry with no network behind it. */
export async function deadEnd() {
  const server = createServer((socket) => socket.resetAndDestroy()).unref();
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  const { port } = server.address() as AddressInfo;
  return { port, url: `http://127.0.0.1:${port}/`, close: () => server.close() };
}

/** A program that answers the probe as a Python with these properties would. */
export function fakePython(file: string, properties: object) {
  const answer = { executable: file, version: "3.12.1", venv: true, lab: null, ...properties };
  return write(file, `#!/bin/sh\necho 'probe:${JSON.stringify(answer)}'\n`);
}
