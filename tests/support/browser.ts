import type { Page } from "playwright-core";
import { findBrowser } from "../../lib/launch/find-browser";

export const NO_BROWSER =
  "No Chromium, Chrome or Edge was found: install one, or set TRISTIMULUS_BROWSER to its program.";

const FLAGS = [
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--disable-quic",
  "--no-first-run",
  "--use-angle=swiftshader",
  "--enable-unsafe-swiftshader",
];

/** For `describe.skipIf(skipBrowserTests())`. Where CI is set nothing may be skipped, so there it throws. */
export function skipBrowserTests(env = process.env): boolean {
  if (findBrowser(env)) return false;
  if (env.CI && !/^(0|false)$/i.test(env.CI))
    throw new Error(`CI may not skip the browser tests. ${NO_BROWSER}`);
  return true;
}

export interface OpenBrowser {
  page: Page;
  /** Every address outside this computer that the page asked for. HTTP requests to them are refused. */
  outsideRequests: string[];
  /** Uncaught exceptions in the page. */
  pageErrors: string[];
  close(): Promise<void>;
}

export function isOutside({ protocol, hostname }: URL): boolean {
  return /^(http|ws)s?:$/.test(protocol) && !["127.0.0.1", "localhost", "[::1]"].includes(hostname);
}

/** A headless browser with software WebGL and one blank page. */
export async function launchBrowser(viewport = { width: 1280, height: 1000 }): Promise<OpenBrowser> {
  const executablePath = findBrowser();
  if (!executablePath) throw new Error(NO_BROWSER);
  const { chromium } = await import("playwright-core");
  const browser = await chromium.launch({ executablePath, args: FLAGS });
  const context = await browser.newContext({ viewport });
  context.setDefaultTimeout(90_000);

  const outsideRequests: string[] = [];
  await context.route(isOutside, (route) => {
    outsideRequests.push(route.request().url());
    return route.abort();
  });
  const page = await context.newPage();
  page.on("websocket", (socket) => {
    if (isOutside(new URL(socket.url()))) outsideRequests.push(socket.url());
  });
  const pageErrors: string[] = [];
  page.on("pageerror", (error) => pageErrors.push(error.message));
  return { page, outsideRequests, pageErrors, close: () => browser.close() };
}
