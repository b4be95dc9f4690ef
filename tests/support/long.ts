/** Whether this is `npm run test:long`, which adds tests/long and takes the other tests to their full depth. */
export const LONG = Boolean(process.env.TRISTIMULUS_LONG);
