/** The middle one of an odd number of samples. */
export const median = (samples) => samples.toSorted((a, b) => a - b)[samples.length >> 1];

/**
 * The median of the ratios within each round. A machine's speed drifts during a run, and the
 * medians of two series may come from a fast spell and a slow one.
 */
export const pairedRatio = (over, under) =>
  median(over.map((sample, round) => sample / under[round]));
