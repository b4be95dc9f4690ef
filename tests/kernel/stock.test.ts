import { join } from "node:path";
import { build } from "esbuild";
import { afterAll, beforeAll, expect, test } from "vitest";
import { ROOT, startKernel, textOf } from "../support/kernel";

let stock;
beforeAll(async () => void (stock = await startKernel({ stock: true })));
afterAll(() => stock.stop());

test("the library imports on stock tslab", async () => {
  expect(textOf(await stock.run('import { mix } from "tristimulus"; typeof mix'))).toBe("function\n");
});

test("emit sends a whole bundle on stock tslab", async () => {
  const outfile = join(stock.folder, "output.cjs");
  await build({ entryPoints: [join(ROOT, "lib/text/output.ts")], bundle: true, format: "cjs", outfile });
  expect(
    await stock.run('require("./output.cjs").emit({ "text/plain": "a", "text/html": "<i>a</i>" })'),
  ).toEqual([
    { output_type: "display_data", data: { "text/plain": "a", "text/html": "<i>a</i>" }, metadata: {} },
  ]);
});
