// `npm run build` (with --force), and npm's "prepare" step: after an install, before a pack, and for a git URL.
import { BOOTSTRAPPING } from "./bootstrap/dependencies.mjs";
import { getReady, root } from "./bootstrap/ready.mjs";
import { isDoomedClone, USE_INSTALL_LINKS } from "./global-git.mjs";

if (isDoomedClone(root)) {
  console.error(USE_INSTALL_LINKS);
  process.exit(1);
}

if (!process.env[BOOTSTRAPPING]) await getReady({ rebuild: process.argv.includes("--force") });
