// `npm start`: gets the checkout ready, then becomes `tristimulus start`.
import { createRequire } from "node:module";

// Without a "--" before it, npm keeps --lang for itself, and passes on at most its value.
const kept = process.env.npm_config_lang ?? process.env.npm_config_language;
if (kept) process.argv.splice(2, 0, kept === "true" ? "--lang" : `--lang=${kept}`);

const { getReady } = await import("./bootstrap/ready.mjs");
await getReady();

// npm moves to the package's folder, but a relative --dir is meant from where the command was typed.
process.chdir(process.env.INIT_CWD ?? ".");
process.argv.splice(2, 0, "start");
createRequire(import.meta.url)("../bin/tristimulus.js");
