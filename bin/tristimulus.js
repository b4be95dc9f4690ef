#!/usr/bin/env node
require("./require-node.js");
const { existsSync } = require("fs");
const { dirname, join } = require("path");

const root = dirname(__dirname);
const cli = join(root, "dist", "cli.js");

if (existsSync(cli)) {
  require(cli);
} else {
  const say = require("./in-portuguese.js")()
    ? {
        notBuilt: `O Tristimulus não foi compilado: falta ${cli}.`,
        build: `Execute "npm start" (ou "npm run build") em ${root}.`,
        reinstall: "Instale o pacote de novo, sem --ignore-scripts.",
      }
    : {
        notBuilt: `Tristimulus has not been built: ${cli} is missing.`,
        build: `Run "npm start" (or "npm run build") in ${root}.`,
        reinstall: "Install the package again, without --ignore-scripts.",
      };
  const remedy = existsSync(join(root, "scripts", "build.mjs")) ? say.build : say.reinstall;
  console.error(`${say.notBuilt}\n${remedy}`);
  process.exitCode = 1;
}
