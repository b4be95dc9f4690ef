/** One output of a cell, in several forms keyed by MIME type. The front end shows the richest it knows. */
export interface MimeBundle {
  "text/plain": string;
  [mimeType: string]: unknown;
}

/** A host that runs cells (the kernel, the grader) receives outputs through a global function of this key. */
export const OUTPUT_SINK = Symbol.for("tristimulus.output");

/** A value with a method of this key, returning a {@link MimeBundle}, draws itself as a cell's result. */
export const DRAWS_ITSELF = Symbol.for("Jupyter.display");

type Sink = (bundle: MimeBundle) => void;

interface StockTslab {
  require: {
    cache: Record<
      string,
      { exports?: { lastWriteDisplayData?: (content: object, update: boolean) => void } }
    >;
  };
}

/** tslab's public `display` sends one MIME type at a time, so this finds the function behind it. */
function stockTslabSink(): Sink | undefined {
  const loaded = (globalThis as { __tslab__?: StockTslab }).__tslab__?.require.cache ?? {};
  const write = Object.keys(loaded)
    .filter((path) => /tslab.dist.jupyter\.js$/.test(path))
    .map((path) => loaded[path].exports?.lastWriteDisplayData)
    .find(Boolean);
  return write && ((data) => write({ data, metadata: {}, transient: {} }, false));
}

/** Shows a bundle under the running cell, or prints its text where there is no notebook. */
export function emit(bundle: MimeBundle): void {
  const sink = (globalThis as { [OUTPUT_SINK]?: Sink })[OUTPUT_SINK] ?? stockTslabSink();
  if (sink) sink(bundle);
  else console.log(bundle["text/plain"]);
}
