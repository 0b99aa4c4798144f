/** The last of `times` before `time`, and how far it is from there to the next. */
export function placeIn(times: readonly number[], time: number): [before: number, share: number] {
  let before = 0;
  while (before < times.length - 2 && times[before + 1] <= time) before++;
  return [before, Math.min(1, (time - times[before]) / (times[before + 1] - times[before]))];
}

/** A bound that never grows, known at a list of times. Between them it decays exponentially. */
export class Curve {
  constructor(
    private readonly times: readonly number[],
    private readonly values: readonly number[],
  ) {}

  at(time: number): number {
    const { values } = this;
    const [before, share] = placeIn(this.times, time);
    return values[before] * (values[before + 1] / values[before] || 0) ** share;
  }

  /** The first time at which it is down to `level`, or the last that is known. */
  timeOf(level: number): number {
    const { times, values } = this;
    const next = values.findIndex((each) => each <= level);
    if (next <= 0) return next === 0 ? 0 : times[times.length - 1];
    const floor = Math.max(values[next], level * 1e-3);
    const share = Math.log(values[next - 1] / level) / Math.log(values[next - 1] / floor);
    return times[next - 1] + share * (times[next] - times[next - 1]);
  }
}
