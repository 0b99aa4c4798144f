/** Rounded up to three digits, so that the figure can be pasted back as a setting. */
export function atLeast(value: number): number {
  const grain = 10 ** (Math.floor(Math.log10(value)) - 2);
  return Number((Math.ceil(value / grain - 1e-9) * grain).toPrecision(3));
}
