import { readFileSync } from "node:fs";
import { join } from "node:path";
import { filesUnder } from "./build-stamp.mjs";
import { isAlive } from "../files/lock.mjs";
import { jupyterFolders } from "./places";
import { LOOPBACK } from "./port";

/** What a Jupyter server records about itself in the runtime folder. */
export interface Server {
  pid: number;
  port: number;
  token: string;
  root_dir: string;
}

export const addressOf = ({ port, token }: Server, page: string) =>
  `http://${LOOPBACK}:${port}${page}?token=${token}`;

/** Calls the server's API, and tells whether it agreed. */
export async function call(server: Server, method: "GET" | "POST", path: string): Promise<boolean> {
  try {
    const response = await fetch(`http://${LOOPBACK}:${server.port}${path}`, {
      method,
      headers: { authorization: `token ${server.token}` },
      signal: AbortSignal.timeout(10_000),
    });
    await response.arrayBuffer();
    return response.ok;
  } catch {
    return false;
  }
}

/** The server of ours that is serving `work` and answering, if there is one. */
export async function runningServer(home: string, work: string): Promise<Server | undefined> {
  const { runtime } = jupyterFolders(home);
  for (const file of filesUnder(runtime, ".").filter((name) => /^jpserver-\d+\.json$/.test(name))) {
    const server = readRecord(join(runtime, file));
    if (server?.root_dir !== work || !isAlive(server.pid)) continue;
    if (await call(server, "GET", "/api/status")) return server;
  }
  return undefined;
}

function readRecord(file: string): Server | undefined {
  try {
    return JSON.parse(readFileSync(file, "utf8")) as Server;
  } catch {
    return undefined; // It is being written, or its server has just stopped.
  }
}
