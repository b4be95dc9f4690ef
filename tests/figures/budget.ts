import { expect } from "vitest";
import { figureBundle } from "../../lib/figures/bundle";
import type { Figure } from "../../lib/figures/figure";

export const BUDGET = 200_000;

/** The bytes that an output adds to a notebook saved by Jupyter, which indents by one space a level. */
export function savedOutputSize(output): number {
  const lines = (form) => (typeof form === "string" ? form.split(/(?<=\n)/) : form);
  const data = Object.fromEntries(
    Object.entries(output.data ?? {}).map(([type, form]) => [type, lines(form)]),
  );
  const notebook = { cells: [{ outputs: [{ ...output, data }] }] };
  return Buffer.byteLength(JSON.stringify(notebook, null, 1));
}

export const savedSize = (figure: Figure) =>
  savedOutputSize({ data: figureBundle(figure), metadata: {}, output_type: "display_data" });

/** What every figure of the course must meet: its size, a description, titled axes and no broken number. */
export function expectSoundFigure(figure: Figure): void {
  expect(savedSize(figure)).toBeLessThan(BUDGET);
  expect(figure.description.length).toBeGreaterThan(20);
  const { xaxis, yaxis, zaxis } = { zaxis: undefined, ...figure.layout, ...figure.layout.scene };
  for (const axis of [xaxis, yaxis, zaxis]) {
    if (axis && axis.visible !== false) expect(axis.title?.text).toBeTruthy();
  }
  const html = String(figureBundle(figure)["text/html"]).replace(/base64,[\w+/=]+/g, "");
  expect(html.match(/(NaN|Infinity|undefined).{0,60}/)?.[0]).toBeUndefined();
}
