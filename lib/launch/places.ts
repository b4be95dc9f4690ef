import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { KERNEL_NAME } from "../kernel/install";

/** Where one installation keeps things. */
export interface Places {
  /** The package's own folder. */
  root: string;
  /** A clone of the repository, as opposed to an installed package. */
  checkout: boolean;
  /** All that the start-up makes for itself. It holds none of the student's work. */
  home: string;
  /** The student's copies of the notebooks. */
  work: string;
}

export function placesFor(root: string, dir?: string, env = process.env): Places {
  const checkout = existsSync(join(root, "scripts", "build.mjs"));
  const home = checkout ? join(root, ".tristimulus") : join(userDataFolder(env), "tristimulus");
  const work = checkout ? join(root, "work") : join(homedir(), "tristimulus-work");
  return { root, checkout, home: resolve(env.TRISTIMULUS_HOME || home), work: resolve(dir ?? work) };
}

function userDataFolder(env: NodeJS.ProcessEnv): string {
  if (process.platform === "win32") return env.LOCALAPPDATA || join(homedir(), "AppData", "Local");
  if (process.platform === "darwin") return join(homedir(), "Library", "Application Support");
  return env.XDG_DATA_HOME || join(homedir(), ".local", "share");
}

/** Jupyter's private folders. */
export function jupyterFolders(home: string) {
  const prefix = join(home, "jupyter");
  const data = join(prefix, "share", "jupyter");
  return {
    data,
    kernels: join(data, "kernels"),
    kernelspec: join(data, "kernels", KERNEL_NAME),
    config: join(prefix, "config"),
    runtime: join(prefix, "runtime"),
    settings: join(prefix, "settings"),
    workspaces: join(prefix, "workspaces"),
    packs: join(prefix, "language-packs"),
    logs: join(prefix, "logs"),
  };
}
