import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { isAlive } from "../../lib/files/lock.mjs";
import { jupyterFolders } from "../../lib/launch/places";
import { choosePort } from "../../lib/launch/port";
import { runningServer } from "../../lib/launch/running";
import { version } from "../../package.json";
import { npmStart, type Started } from "../support/product";
import { deadEnd, scratch, tristimulus, write } from "./helpers";

const [work, home, userData] = [scratch(), scratch(), scratch()];
const opened = join(scratch(), "opened");
// Where Jupyter would write if it were left to itself.
const userFolders = Object.fromEntries(
  [
    "XDG_DATA_HOME",
    "JUPYTER_CONFIG_DIR",
    "JUPYTER_DATA_DIR",
    "JUPYTER_RUNTIME_DIR",
    "JUPYTERLAB_SETTINGS_DIR",
  ].map((name) => [name, userData]),
);
const env = { TRISTIMULUS_HOME: home, ...userFolders };
const kernelJson = join(jupyterFolders(home).kernelspec, "kernel.json");
const start = () => npmStart(["--dir", work, "--port", "0"], env);
const serverPid = async () => (await runningServer(home, work))!.pid;

describe("a running course", () => {
  let starts: Started[] = [];
  const api = async (path: string, init?: RequestInit) => {
    const { origin, search } = new URL(starts[0].url);
    return (await fetch(`${origin}/${path}${search}`, init)).json();
  };

  beforeAll(async () => {
    // As a checkout that has been moved would have it.
    write(kernelJson, JSON.stringify({ argv: ["/where/it/was/node"] }));
    starts = await Promise.all([start(), start()]);
  });
  afterAll(() => Promise.all(starts.map(({ stop }) => stop())));

  test("two starts at once share one server", () => {
    expect(starts[1].url).toBe(starts[0].url);
  });

  test("the address leads to a copy of Start here", async () => {
    expect(starts[0].url).toMatch(
      /^http:\/\/127\.0\.0\.1:\d+\/lab\/tree\/00-start-here\.ipynb\?token=\w{48}$/,
    );
    expect(readdirSync(work)).toContain("00-start-here.ipynb");
    expect(await api("api/contents/00-start-here.ipynb")).toMatchObject({ type: "notebook", writable: true });
  });

  test("the server listens on loopback, and refuses a caller without the token", async () => {
    expect(await runningServer(home, work)).toMatchObject({ hostname: "127.0.0.1" });
    expect((await fetch(new URL("/api/contents", starts[0].url))).status).toBe(403);
  });

  test("our kernel is the only one on offer, registered afresh", async () => {
    const { kernelspecs, default: preferred } = await api("api/kernelspecs");
    expect([preferred, ...Object.keys(kernelspecs)]).toEqual(["tristimulus", "tristimulus"]);
    expect(kernelspecs.tristimulus.spec.argv).not.toContain("/where/it/was/node");
  });

  test("news and update checks are off", async () => {
    const { schema } = await api("lab/api/settings/@jupyterlab/apputils-extension:notification");
    expect(schema.properties).toMatchObject({
      fetchNews: { default: "false" },
      checkForUpdates: { default: false },
    });
  });

  test("the browser is sent to a private page that leads to the address", async () => {
    const BROWSER = write(join(scratch(), "browser"), `#!/bin/sh\nprintf %s "$1" > "${opened}"\n`);
    const { output } = await tristimulus(["start", "--dir", work], { ...env, BROWSER });
    expect(output).toContain("already running");
    const page = await vi.waitFor(() => readFileSync(new URL(readFileSync(opened, "utf8")), "utf8"), 60_000);
    expect(page).toContain(starts[0].url);
  });

  test("Ctrl-C stops the server and its kernels quietly, and the user's Jupyter folders are untouched", async () => {
    const pid = await serverPid();
    await api("api/kernels", { method: "POST", body: "{}" });
    await Promise.all(starts.map(({ stop }) => stop()));
    const output = starts.map((each) => each.output()).join("");
    expect(output).toContain("JupyterLab has stopped.");
    expect(output).not.toMatch(/ServerApp|Traceback|Error/);
    expect(isAlive(pid)).toBe(false);
    expect(
      readdirSync(jupyterFolders(home).runtime).filter((name) => /^(kernel|jpserver)-/.test(name)),
    ).toEqual([]);
    expect(readdirSync(userData)).toEqual([]);
  });

  test("a start that is killed outright leaves no server behind", async () => {
    const { pid } = await start();
    process.kill(-pid, "SIGKILL");
    const records = () =>
      readdirSync(jupyterFolders(home).runtime).filter((name) => name.startsWith("jpserver"));
    await vi.waitFor(() => expect(records()).toEqual([]), 60_000);
  });
});

describe("tristimulus doctor", () => {
  const doctor = (more = {}, dir = work) => tristimulus(["doctor", "--dir", dir], { ...env, ...more });

  test("passes the set-up that start made, having run a cell", async () => {
    const { ok, output } = await doctor();
    expect(output).toMatch(/^ok +Kernel: .*runs a cell[^]*Everything is in order/m);
    expect(ok).toBe(true);
  });

  test("shows what a kernel that dies had to say", async () => {
    write(
      kernelJson,
      JSON.stringify({
        display_name: "x",
        argv: [process.execPath, "-e", "console.error('last ' + 'words')"],
      }),
    );
    const { ok, output } = await doctor();
    expect(output).toMatch(/^PROBLEM +Kernel: [^]*last words/m);
    expect(ok).toBe(false);
  });

  test("reports every fault at once, each with its remedy", async () => {
    write(kernelJson, JSON.stringify({ argv: ["/where/it/was/node"] }));
    const file = write(join(scratch(), "file"), "");
    const noZeromq = write(
      join(scratch(), "no-zeromq.cjs"),
      'process.dlopen = () => { throw new Error("invalid ELF header"); };',
    );
    const { ok, output } = await doctor(
      { PATH: scratch(), TRISTIMULUS_PYTHON: "", NODE_OPTIONS: `-r "${noZeromq}"` },
      file,
    );
    expect(output).toMatch(/^PROBLEM +ZeroMQ: .*\n +Delete the "node_modules"/m);
    expect(output).toMatch(/^PROBLEM +Python: .*\n +Install it/m);
    expect(output).toMatch(/^PROBLEM +Kernel registration: .*where\/it\/was.*\n +Run "npm start"/m);
    expect(output).toMatch(/^PROBLEM +Work folder: .* is a file.*--dir/m);
    expect(output).toMatch(/^skipped +Kernel:/m);
    expect(ok).toBe(false);
  });
});

describe("the command line", () => {
  test("a busy port that was asked for gets the remedy", async () => {
    const busy = await deadEnd();
    const { ok, output } = await tristimulus(
      ["start", "--no-browser", "--dir", work, "--port", String(busy.port)],
      env,
    );
    busy.close();
    expect(output).toMatch(new RegExp(`Port ${busy.port} is in use.*\nChoose another with --port`));
    expect(ok).toBe(false);
  });

  test("when the usual port is busy another is chosen", async () => {
    const holder = createServer();
    await new Promise<void>((resolve) =>
      holder.on("error", () => resolve()).listen(8888, "127.0.0.1", resolve),
    );
    const port = await choosePort();
    holder.close();
    expect(port).toBeGreaterThan(1023);
    expect(port).not.toBe(8888);
  });

  test.each(["http", "70000", "80.5"])("--port %s is refused", async (port) => {
    expect((await tristimulus(["start", "--port", port], env)).output).toContain("from 0 to 65535");
  });

  test("--version prints the package's version", async () => {
    expect(await tristimulus(["--version"])).toEqual({ ok: true, output: `${version}\n` });
  });
});
