// Prints pages with one headless browser, spoken to over its DevTools pipe, so that no port is opened.
import { spawn } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Readable, Writable } from "node:stream";

const PATIENCE_MINUTES = 5;
const FLAGS = [
  "--headless",
  "--remote-debugging-pipe",
  "--disable-gpu",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-extensions",
  "--disable-sync",
  "--disable-quic",
  "--no-first-run",
  "--no-default-browser-check",
  "--password-store=basic",
  "--use-mock-keychain",
  // The browser refuses to start its sandbox as root, as in a container.
  ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
];

type Result = Record<string, string>;
type Reply = { id?: number; result: Result; error?: { message: string } };

function launch(browser: string, profile: string) {
  const child = spawn(browser, [...FLAGS, `--user-data-dir=${profile}`, "about:blank"], {
    stdio: ["ignore", "ignore", "pipe", "pipe", "pipe"],
  });
  const [input, output] = [child.stdio[3] as Writable, child.stdio[4] as Readable];
  const waiting = new Map<number | undefined, (reply: Reply) => void>();
  let [complaint, unread] = ["", ""];
  child.stderr
    ?.setEncoding("utf8")
    .on("data", (text: string) => (complaint = (complaint + text).slice(-500)));
  // A broken pipe means that the browser has ended, which is reported below.
  for (const pipe of [input, output]) pipe.on("error", () => undefined);
  output.setEncoding("utf8").on("data", (text: string) => {
    const messages = text.split("\0");
    messages[0] = unread + messages[0];
    unread = messages.pop() ?? "";
    for (const reply of messages.map((message) => JSON.parse(message) as Reply))
      waiting.get(reply.id)?.(reply);
  });
  const ended = new Promise<string>((resolve) => {
    child.on("error", ({ message }) => resolve(message));
    child.on("exit", (code) => resolve(`it ended with ${code ?? "a signal"}. ${complaint}`.trim()));
  });
  const send = (method: string, params: object = {}, sessionId?: string) => {
    let timer: NodeJS.Timeout;
    return new Promise<Result>((resolve, reject) => {
      const id = waiting.size + 1;
      const fail = (why: string) => reject(new Error(why));
      timer = setTimeout(fail, PATIENCE_MINUTES * 60_000, `it gave no answer in ${PATIENCE_MINUTES} minutes`);
      waiting.set(id, ({ result, error }) => (error ? fail(error.message) : resolve(result)));
      void ended.then(fail);
      input.write(`${JSON.stringify({ id, method, params, sessionId })}\0`);
    }).finally(() => clearTimeout(timer));
  };
  const close = async () => {
    const timer = setTimeout(() => child.kill("SIGKILL"), 10_000);
    void send("Browser.close").catch(() => undefined);
    await ended;
    clearTimeout(timer);
    child.stderr?.destroy();
  };
  return { send, close };
}

/** Each HTML document as a PDF, on the paper that its style names. */
export async function printToPdf(browser: string, documents: readonly string[]): Promise<Buffer[]> {
  if (documents.length === 0) return [];
  const profile = mkdtempSync(join(tmpdir(), "tristimulus-print-"));
  const { send, close } = launch(browser, profile);
  try {
    const { targetId } = await send("Target.createTarget", { url: "about:blank" });
    const { sessionId } = await send("Target.attachToTarget", { targetId, flatten: true });
    const printed: Buffer[] = [];
    for (const html of documents) {
      await send("Page.setDocumentContent", { frameId: targetId, html }, sessionId);
      const { data } = await send("Page.printToPDF", { preferCSSPageSize: true }, sessionId);
      printed.push(Buffer.from(data, "base64"));
    }
    return printed;
  } catch (cause) {
    throw new Error(`${browser} could not print: ${(cause as Error).message}`, { cause });
  } finally {
    await close();
    rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
  }
}
