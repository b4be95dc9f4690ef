// Asked for a global install from a git URL, npm links to its temporary clone, deletes the clone and reports success.
import { existsSync, realpathSync } from "node:fs";
import { join } from "node:path";

export const USE_INSTALL_LINKS =
  "npm cannot install Tristimulus globally from a git URL without --install-links. Run:\n\n" +
  "  npm install --global --install-links URL\n";

/**
 * Whether `root` is such a clone, and the global package a link to it.
 * @param {string} root
 */
export function isDoomedClone(root, env = process.env) {
  // npm sets the first while it prepares a package from git.
  if (!env._PACOTE_NO_PREPARE_ || !env.npm_config_global_prefix) return false;
  const lib = process.platform === "win32" ? "" : "lib";
  const installed = join(env.npm_config_global_prefix, lib, "node_modules", "tristimulus");
  return existsSync(installed) && realpathSync(installed) === realpathSync(root);
}
