import { join } from "node:path";
import { expect, test } from "vitest";
import { FIXED_OPTIONS, writeJupyterConfig } from "../../lib/launch/jupyter-config";
import { jupyterFolders } from "../../lib/launch/places";
import { root } from "../support/root";
import { readJson, scratchSpace } from "./package";

const scratch = scratchSpace();
const binder = join(root, "binder", "jupyter");

test("Binder's JupyterLab settings are those of start", () => {
  const home = scratch();
  writeJupyterConfig(home);
  const file = "labconfig/default_setting_overrides.json";
  const tracker = "@jupyterlab/notebook-extension:tracker";
  const ofStart = readJson(jupyterFolders(home).config, file);
  expect(ofStart).toMatchObject(readJson(binder, file));
  expect(readJson(binder, file)[tracker]).toEqual(ofStart[tracker]);
});

test("Binder's server has the default kernel and the rate limit of start, and nothing about access", () => {
  expect(readJson(binder, "jupyter_server_config.json")).toEqual({
    MappingKernelManager: { default_kernel_name: FIXED_OPTIONS["MappingKernelManager.default_kernel_name"] },
    ZMQChannelsWebsocketConnection: {
      iopub_data_rate_limit: Number(FIXED_OPTIONS["ZMQChannelsWebsocketConnection.iopub_data_rate_limit"]),
    },
  });
});
