// A Jupyter server, as a front end meets it.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { must } from "./package";

/** Runs a command until it prints an address with a token. `stop` ends it and all that it started. */
export function serve([program, ...args]: string[], options = {}) {
  const child = spawn(program, args, { ...options, stdio: ["ignore", "pipe", "pipe"], detached: true });
  const closed = once(child, "close");
  let output = "";
  const stop = async () => {
    if (child.exitCode === null && child.signalCode === null) process.kill(-child.pid!, "SIGTERM");
    await closed;
  };
  return new Promise<{ url: URL; stop(): Promise<void> }>((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding("utf8").on("data", (text) => {
        output += text;
        const address = /(http:\/\/127\.0\.0\.1:\S+token=\w+)\s/.exec(output)?.[1];
        if (address) resolve({ url: new URL(address), stop });
      });
    }
    closed.then(() => reject(new Error(`The server ended:\n${output}`)), reject);
  });
}

/** Fetches a path of the server with its token. */
export const ask = (url: URL, path: string, method = "GET") =>
  fetch(new URL(path + url.search, url), { method });

// In Python, because Node 20 has no WebSocket and every Jupyter server brings this one.
const CLIENT = `
import json, socket, sys, websocket
address, port, code = sys.argv[1:]
link = websocket.create_connection(address, socket=socket.create_connection(("127.0.0.1", int(port))))
header = dict(msg_id="cell", msg_type="execute_request", session="test", username="", version="5.3")
link.send(json.dumps(dict(channel="shell", header=header, parent_header={}, metadata={}, content=dict(code=code, silent=False))))
contents = []
while not contents or contents[-1].get("execution_state") != "idle":
    message = json.loads(link.recv())
    if message["parent_header"].get("msg_id") == "cell":
        contents.append(message["content"])
print(json.dumps(contents))
`;

const RIGHT_ANSWER =
  'import { check, given, mix } from "tristimulus"; check("2.16", mix(given("2.16").lights));';

/** Has the server's default kernel check a right answer. Gives the verdict's status, or else all that came back. */
export async function verdictFrom(url: URL, python = process.env.TRISTIMULUS_PYTHON!) {
  const { id } = await (await ask(url, "/api/kernels", "POST")).json();
  const channels = `ws://${url.host}/api/kernels/${id}/channels${url.search}`;
  const output = await must([python, "-c", CLIENT, channels, url.port, RIGHT_ANSWER]);
  const verdicts = JSON.parse(output).map(({ data }) => data?.["application/vnd.tristimulus.check+json"]);
  return verdicts.find(Boolean)?.status ?? output;
}

/** The environment in which a Jupyter of the user's own keeps everything under `home`. */
export const ownJupyter = (home: string) => ({
  JUPYTER_CONFIG_DIR: `${home}/config`,
  JUPYTER_DATA_DIR: `${home}/data`,
  JUPYTER_RUNTIME_DIR: `${home}/runtime`,
});

/** Jupyter takes the next free port, should this one be busy. */
export const SERVER_FLAGS = ["--no-browser", "--allow-root", "--ip=127.0.0.1", "--port=18888"];
