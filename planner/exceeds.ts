/** Allows for rounding, so that a figure that was pasted from the plan is within it. */
export const exceeds = (value: number, limit: number): boolean => value > limit * (1 + 1e-9);
