import { spawn } from "node:child_process";
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { delimiter, dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { root } from "../support/root";

async function freePorts(count: number): Promise<number[]> {
  const servers = Array.from({ length: count }, () => createServer().listen(0, "127.0.0.1"));
  await Promise.all(servers.map((server) => once(server, "listening")));
  const ports = servers.map((server) => (server.address() as AddressInfo).port);
  await Promise.all(servers.map((server) => once(server.close(), "close")));
  return ports;
}

const PROXY = join(root, "node_modules/configurable-http-proxy/bin/configurable-http-proxy");
const secret = () => randomBytes(16).toString("hex");

export const STUDENT = "student-1";

/** A JupyterHub on loopback, under /colour/, that runs as this user with homes and kernels in `folder`. */
export async function prepareHub(folder: string) {
  const python = process.env.TRISTIMULUS_PYTHON;
  if (!python) throw new Error("TRISTIMULUS_PYTHON is not set: use npm test.");
  const ports = await freePorts(3);
  const [outer, inner, proxy] = ports.map((port) => `http://127.0.0.1:${port}`);
  const password = secret();
  const config = {
    JupyterHub: {
      bind_url: `${outer}/colour/`,
      hub_bind_url: inner,
      authenticator_class: "dummy",
      spawner_class: "simple",
    },
    ConfigurableHTTPProxy: { api_url: proxy, should_start: false },
    Authenticator: { allowed_users: [STUDENT], allow_all: false },
    DummyAuthenticator: { password },
    SimpleLocalProcessSpawner: { home_dir_template: join(folder, "{username}") },
    Spawner: {
      ip: "127.0.0.1",
      http_timeout: 300,
      environment: { JUPYTER_PATH: join(folder, "share", "jupyter") },
      args: [
        "--allow-root",
        "--LabApp.expose_app_in_browser=True",
        "--LabApp.news_url=None",
        "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
        "--LabApp.extension_manager=readonly",
      ],
    },
  };
  writeFileSync(join(folder, "hub.json"), JSON.stringify(config), { mode: 0o600 });

  const env = {
    ...process.env,
    PATH: `${dirname(python)}${delimiter}${process.env.PATH}`,
    CONFIGPROXY_AUTH_TOKEN: secret(),
  };
  const stops: (() => Promise<unknown>)[] = [];
  let log = "";
  async function start(program: string, args: string[], readyWhen: string) {
    const child = spawn(program, args, { cwd: folder, env });
    const exited = once(child, "exit");
    stops.unshift(() => (child.kill("SIGTERM"), exited));
    for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (log += text));
    while (!log.includes(readyWhen)) {
      if (child.exitCode !== null || child.signalCode) throw new Error(`${program} ended:\n${log}`);
      await sleep(100);
    }
  }
  return {
    url: `${outer}/colour/`,
    password,
    log: () => log,
    async start() {
      // The hub would give a proxy of its own only 15 seconds to start.
      const options = `--ip 127.0.0.1 --port ${ports[0]} --api-ip 127.0.0.1 --api-port ${ports[2]}`;
      await start(process.execPath, [PROXY, ...options.split(" ")], "Proxy API at");
      await start(python, ["-m", "jupyterhub", "-f", "hub.json"], "JupyterHub is now running");
    },
    /** The hub stops its users' servers as it goes. */
    async stop() {
      for (const stop of stops) await stop();
    },
  };
}
