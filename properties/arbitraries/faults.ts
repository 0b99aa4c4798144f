/** Turns recipes into faults, for one network and its plan. */
import type { Plan } from '../../planner/index.js';
import type { Fault, FaultKind, Link, World } from '../../plant/network.js';
import { endsOf } from '../../scenario/link-names.js';
import { spanS } from '../../simulation/faults.js';
import type { FaultPlot, FaultRecipe } from './fault-recipes.js';
import { fourDigits, lengthS, share, timing } from './fault-times.js';

/** No gradual drift is larger. */
const MOST_DRIFT_PPM = 40;

/** A history stops growing once it has lasted `mostS`. */
export function makeFaults(plot: FaultPlot, world: World, plan: Plan, mostS: number): Fault[] {
  const faults = sequence(plot.recipes, world, plan, mostS);
  return plot.warmRoom === 'never'
    ? faults
    : [...faults, ...warmRoom(plot, faults, world, plan, mostS)];
}

/** From the start of the run, if the boot takes all its time. */
export const lastChangeS = (faults: readonly Fault[], { bootS }: Plan): number =>
  Math.max(
    bootS,
    ...faults.map((fault) => (fault.atS ?? bootS + (fault.afterBootS ?? 0)) + spanS(fault)),
  );

/** Each oscillator drifts the way that it is already off, so the corners are the worst here too. */
function warmRoom(
  plot: FaultPlot,
  others: readonly Fault[],
  { clock }: World,
  plan: Plan,
  mostS: number,
): Fault[] {
  const early = plot.warmRoom === 'power-on';
  const ppmPerS = Math.min(plan.maxDriftPpmPerS, early ? plan.maxBootDriftPpmPerS : Infinity);
  if (ppmPerS === 0) return [];
  const wantedS =
    plot.warmRoom === 'lasting' ? mostS / 4 : lastChangeS(others, plan) + plan.bootS / 4;
  const overS = Math.min(fourDigits(wantedS), Math.min(MOST_DRIFT_PPM, plan.maxDriftPpm) / ppmPerS);
  return Object.entries(clock.offsetsPpm).map(([node, offsetPpm]) => ({
    kind: 'drift',
    node,
    ppm: (offsetPpm < 0 ? -ppmPerS : ppmPerS) * overS,
    overS,
    ...(early ? { atS: 0 } : { afterBootS: 0 }),
  }));
}

function sequence(
  recipes: readonly FaultRecipe[],
  world: World,
  plan: Plan,
  mostS: number,
): Fault[] {
  const { links, nodes } = world.topology;
  const faults: Fault[] = [];
  // All the drifts together leave the controller the range that a reboot needs.
  let sparePpm = Math.max(
    MOST_DRIFT_PPM,
    (world.actuator.rangePpm - 4 * world.clock.tolerancePpm) / 1.5,
  );
  let [link, lastS] = [links[0], 0];
  for (const recipe of recipes) {
    if (lastS > mostS) break;
    const last = link;
    if (recipe.place === 'anywhere' || faults.length === 0)
      link = links[recipe.target % links.length];
    else if (recipe.place === 'opposite') {
      const leaving = links.filter(({ from }) => from === last.to);
      link = leaving.find(({ to }) => to === last.from) ?? leaving[0];
    } else if (recipe.place === 'next') {
      const next = nodes[(nodes.indexOf(last.to) + 1) % nodes.length];
      link = links.find(({ to }) => to === next) ?? last;
    }

    const what = describe(recipe, link, plan, sparePpm);
    if (what.kind === 'drift') sparePpm -= Math.abs(what.ppm);
    const forS = lengthS(recipe, world, plan);
    const fault = { ...what, ...timing(recipe, plan, lastS, faults.at(-1)), ...(forS && { forS }) };
    if (fault.afterBootS !== undefined) lastS = Math.max(lastS, fault.afterBootS + spanS(fault));
    faults.push(fault);
  }
  return faults;
}

function describe(recipe: FaultRecipe, link: Link, plan: Plan, sparePpm: number): FaultKind {
  const { kind, pace, sizePercent, bothWays } = recipe;
  if (kind === 'link-down' || kind === 'link-stall')
    return { kind, ...endsOf(link), ...(bothWays && { bothWays }) };
  if (kind !== 'drift') return { kind, node: link.to };

  const overS = pace.endsWith('step') ? 0 : fourDigits(plan.bootS / 2);
  const mostPpm = {
    tolerated: Math.min(plan.maxDriftPpmPerS * overS, MOST_DRIFT_PPM),
    'too fast': Math.min(20 * plan.maxDriftPpmPerS * overS, MOST_DRIFT_PPM),
    'quiet step': plan.quietStepPpm,
    step: plan.maxStepPpm,
  }[pace];
  return { kind, node: link.to, ppm: share(Math.min(mostPpm, sparePpm), sizePercent) + 0, overS };
}
