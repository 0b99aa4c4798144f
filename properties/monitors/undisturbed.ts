/** The plan's promises about the boot are for a boot that no fault disturbs. */
import { Simulation } from '../../simulation/index.js';
import { bootDisturbance } from '../faults/episodes.js';
import { predict } from '../prediction.js';
import { excused, type Evidence, type Monitor } from './verdict.js';

/**
 * A fault in the boot excuses only what it caused. So the same boot is run again without any, and
 * what fails there fails here.
 */
export const aboutTheBoot =
  (monitor: Monitor): Monitor =>
  (evidence) => {
    const { run } = evidence;
    const cause = bootDisturbance(run);
    if (cause === undefined) return monitor(evidence);
    const alone = run.finished ? monitor(withoutFaults(run)) : undefined;
    if (alone?.holds === false) {
      return { ...alone, detail: `even without the faults, ${alone.detail}` };
    }
    const { holds, detail } = monitor(evidence);
    return holds && run.journal.bootS !== null
      ? { holds, detail }
      : excused(`${cause.name} struck during the boot`);
  };

const twins = new WeakMap<Simulation, Evidence>();

function withoutFaults(run: Simulation): Evidence {
  const known = twins.get(run);
  if (known !== undefined) return known;
  const { scenario, plan, options } = run;
  const twin = new Simulation(
    { ...scenario, faults: [] },
    { plan, definition: options.definition },
  );
  // A boot that is late has failed, and only the reason is still to be seen.
  while (twin.journal.bootS === null && twin.plant.nowS < 2 * plan.bootS && twin.advance(1));
  const evidence = { run: twin, prediction: predict(twin) };
  twins.set(run, evidence);
  return evidence;
}
