import { PROPERTIES } from "../faults/properties";
import { fuzz } from "../faults/support";

const { TRISTIMULUS_FUZZ_TIMES = 20, TRISTIMULUS_FUZZ_SEED = 1931 } = process.env;

fuzz(PROPERTIES, { times: Number(TRISTIMULUS_FUZZ_TIMES), seed: Number(TRISTIMULUS_FUZZ_SEED) });
