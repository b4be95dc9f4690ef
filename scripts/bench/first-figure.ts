import { startKernel } from "../../tests/support/kernel";
import { codeCells, displayed, requireSameDisplays, shutDown } from "./cells";
import { interleaved, secondsSince, type Side } from "./interleaved";
import { duration, type Row, speedUp } from "./row";

const ROUNDS = 5;

/** From starting the process to the first figure of notebook 09, whose set-up cell imports mathjs and the library. */
export const firstFigure: Row = async ({ scaled }) => {
  const work = "Kernel start to first figure";
  const [setUp, figure] = codeCells("09-monitors");
  const shown: Record<Side, unknown[]> = { ours: [], peer: [] };

  async function time(side: Side): Promise<number> {
    const kernel = await startKernel({ stock: side === "peer" });
    try {
      await displayed(kernel, setUp.source);
      shown[side].push(...(await displayed(kernel, figure.source)));
      const seconds = secondsSince(kernel.startedAt);
      if (side === "ours") await shutDown(kernel);
      return seconds;
    } finally {
      await kernel.stop();
    }
  }

  // One start of each is not counted: it fills the system's file cache, and our code cache.
  await interleaved(1, time);
  const { ours, peer } = await interleaved(scaled(ROUNDS), time);
  requireSameDisplays(shown, work);
  return [{ work, ours: duration(ours), peer: `stock tslab, ${duration(peer)}`, ...speedUp(ours, peer, 2) }];
};
