import { randomBytes, timingSafeEqual } from "node:crypto";
import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { json } from "node:stream/consumers";
import { errorCode } from "../../files/lock.mjs";
import { LOOPBACK } from "../../launch/port";
import type { Folder } from "../marks/folder";
import { Conflict } from "../marks/store";
import { publish } from "../outputs";
import { documentOf, type Page, policyOf } from "../report/html/document";
import { markup } from "../../text/markup";
import { BadRequest, routesOf } from "./api";
import type { Refusal } from "./protocol";
import { createPublisher } from "./publisher";
import { MARKING_STYLE } from "./style";

const MOST_BYTES = 200_000;

export interface Marking {
  /** With its token. */
  url: string;
  /** Stops, once the outputs are up to date. Rejects if they could not be written. */
  close(): Promise<void>;
}

/** Serves the marking page, whose code is `script`, to this computer alone. */
export async function serveMarking(folder: Folder, script: string, port = 0): Promise<Marking> {
  await folder.read();
  const token = randomBytes(24).toString("hex");
  const publisher = createPublisher(() => publish(folder));
  const routes = routesOf(folder, publisher);
  const page: Page = {
    generator: "Tristimulus marking",
    title: "Marking",
    style: MARKING_STYLE,
    body: markup`<noscript>The marking page needs JavaScript.</noscript><div id="app"></div>`,
    scripts: [script],
    connects: true,
  };
  const policy = `${policyOf(page)}; frame-ancestors 'none'`;

  const respond = async (request: IncomingMessage, response: ServerResponse) => {
    const send = (status: number, type: string, body: string) =>
      response
        .writeHead(status, {
          "content-type": `${type}; charset=utf-8`,
          "content-security-policy": policy,
          "cache-control": "no-store",
          "referrer-policy": "no-referrer",
          "x-content-type-options": "nosniff",
        })
        .end(body);
    const reply = (status: number, value: object) => send(status, "application/json", JSON.stringify(value));
    try {
      const { pathname, searchParams } = new URL(request.url ?? "/", "http://localhost");
      const given =
        pathname === "/" ? searchParams.get("token") : request.headers.authorization?.replace(/^Bearer /, "");
      if (!isLocal(request) || !isSame(given ?? "", token))
        return reply(403, { error: "Open the address that tristimulus mark printed, with its token." });
      if (request.method === "GET" && pathname === "/") return send(200, "text/html", documentOf(page));
      const route = routes.get(`${request.method} ${pathname}`);
      if (!route) return reply(404, { error: "There is no such page." });
      return reply(
        200,
        await route(searchParams, request.method === "POST" ? await bodyOf(request) : undefined),
      );
    } catch (error) {
      return reply(...refusalOf(error));
    }
  };

  const answering = new Set<Promise<unknown>>();
  const server = createServer((request, response) => {
    const answer = respond(request, response).finally(() => answering.delete(answer));
    answering.add(answer);
  });
  await once(server.listen(port, LOOPBACK), "listening").catch((cause) => {
    if (errorCode(cause) !== "EADDRINUSE") throw cause;
    throw new Error(`Port ${port} is taken. Leave out --port to use any free one.`, { cause });
  });
  // The last session may have been killed between a mark and its outputs.
  publisher.soon();
  return {
    url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/?token=${token}`,
    async close() {
      server.close().closeAllConnections();
      await Promise.all(answering);
      await publisher.flush();
      const problem = publisher.problem();
      if (problem)
        throw new Error(`The grades and pages are out of date until tristimulus report is run. ${problem}`);
    },
  };
}

/** A site whose name has been pointed at this computer still sends that name. The port may be a tunnel's. */
function isLocal({ headers: { host = "", origin } }: IncomingMessage): boolean {
  return (
    /^(127\.0\.0\.1|localhost)(:\d+)?$/.test(host) && (origin === undefined || origin === `http://${host}`)
  );
}

function isSame(given: string, token: string): boolean {
  const [a, b] = [Buffer.from(given), Buffer.from(token)];
  return a.length === b.length && timingSafeEqual(a, b);
}

async function bodyOf(request: IncomingMessage): Promise<unknown> {
  if (!(Number(request.headers["content-length"]) <= MOST_BYTES))
    throw new BadRequest(`A request must state its length, of at most ${MOST_BYTES} bytes.`);
  return json(request).catch(() => {
    throw new BadRequest("The request is not JSON.");
  });
}

function refusalOf(cause: unknown): [number, Refusal] {
  const error = (cause as Error).message;
  if (cause instanceof Conflict)
    return [409, { error, theirs: { stamp: cause.current?.stamp, score: cause.current?.score } }];
  return [cause instanceof BadRequest ? 400 : 500, { error }];
}
