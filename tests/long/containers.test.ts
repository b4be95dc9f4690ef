// The commands of binder/ and .devcontainer/, as they are written, in clean copies. No image is built.
import { delimiter, dirname, join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { ensureEnvironment } from "../../lib/launch/environment";
import { cleanCopy, must, readJson, scratchSpace, usersEnv } from "../install/package";
import { ask, ownJupyter, serve, SERVER_FLAGS, verdictFrom } from "../install/server";

const scratch = scratchSpace();

vi.setConfig({ testTimeout: 1_800_000 });

test("after Binder's postBuild, a plain JupyterLab has the kernel, the copies and our settings", async () => {
  const cwd = await cleanCopy(scratch());
  const python = await ensureEnvironment(join(scratch(), "python"), "jupyterlab>=4,<5\n");
  const env = usersEnv({ ...ownJupyter(scratch()), PATH: dirname(python) + delimiter + process.env.PATH });
  await must(["./binder/postBuild"], { cwd, env });

  const { url, stop } = await serve(["jupyter", "lab", ...SERVER_FLAGS], { cwd, env });
  onTestFinished(stop);
  expect(await verdictFrom(url, python)).toBe("correct");
  for (const path of ["/api/contents/work/en/00-start-here.ipynb", "/kernelspecs/tristimulus/page.js"])
    expect((await ask(url, path)).status, path).toBe(200);
  const { schema } = await (
    await ask(url, "/lab/api/settings/@jupyterlab/notebook-extension:tracker")
  ).json();
  expect(schema.properties.windowingMode.default).toBe("none");
  const shown = await must(["jupyter", "server", "--show-config"], { cwd, env });
  expect(shown).toMatch(/iopub_data_rate_limit = 100000000/);
});

test("the dev container's commands start JupyterLab on the loopback address, behind a token", async () => {
  const cwd = await cleanCopy(scratch());
  const { postCreateCommand, postAttachCommand } = readJson(cwd, ".devcontainer/devcontainer.json");
  const env = usersEnv({ TRISTIMULUS_HOME: scratch(), TRISTIMULUS_PYTHON: undefined });
  await must(["sh", "-c", postCreateCommand], { cwd, env });
  const advice = /run: (.*)/.exec(await must(["sh", "-c", postAttachCommand], { cwd, env }))![1];

  const { url, stop } = await serve(["sh", "-c", advice], { cwd, env });
  onTestFinished(stop);
  expect(url.hostname).toBe("127.0.0.1");
  expect((await fetch(new URL("/api/contents", url))).status).toBe(403);
  expect(await verdictFrom(url)).toBe("correct");
});
