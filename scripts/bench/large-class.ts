import { courseIn } from "./grading/course";
import type { Cost } from "./grading/measure";
import { gradeClass } from "./grading/ours";
import { duration, type Row, times } from "./row";

const MOST_RATIO = 11;
const MOST_BYTES = 1.5e9;

const both = ({ seconds, peakBytes }: Cost) => `${duration(seconds)}, peak ${Math.round(peakBytes / 1e6)} MB`;

export const largeClass: Row = async ({ scaled, folder }) => {
  const [course, few] = [await courseIn(folder), scaled(200)];
  const small = await gradeClass(course, few);
  const large = await gradeClass(course, 10 * few);
  const ratio = large.seconds / small.seconds;
  return [
    {
      work: `Grade ${(10 * few).toLocaleString("en")} submissions`,
      ours: both(large),
      peer: `${few} submissions: ${both(small)}`,
      result: `${times(ratio)} the time`,
      target: `at most ${times(MOST_RATIO)}, under ${MOST_BYTES / 1e9} GB`,
      met: ratio <= MOST_RATIO && large.peakBytes < MOST_BYTES,
    },
  ];
};
