import type { Simulation } from '../../simulation/index.js';

/** Works it out once for each moment of a run, however many monitors ask. */
export function remembered<Value>(workOut: (run: Simulation) => Value): (run: Simulation) => Value {
  const known = new WeakMap<Simulation, { nowS: number; value: Value }>();
  return (run) => {
    const { nowS } = run.plant;
    const last = known.get(run);
    if (last?.nowS === nowS) return last.value;
    const value = workOut(run);
    known.set(run, { nowS, value });
    return value;
  };
}
