/** Turns recipes into faults, for one network and its plan. */
import type { Plan } from '../../planner/index.js';
import { drawRun } from '../../plant/draw.js';
import { flawsOf } from '../../plant/flaws.js';
import type { Fault, FaultKind, Link } from '../../plant/network.js';
import type { Scenario } from '../../scenario/index.js';
import { endsOf } from '../../scenario/link-names.js';
import { spanS, timed } from '../../simulation/faults.js';
import { contractOf } from '../contract/index.js';
import type { FaultPlot, FaultRecipe } from './fault-recipes.js';
import { fourDigits, lengthS, repeating, share, timing } from './fault-times.js';

/** No gradual drift is larger. */
const MOST_DRIFT_PPM = 40;
/** A fault that must be routine is tried on this many links. */
const TRIES = 4;

/** A history stops growing once it has lasted `mostS`. */
export function makeFaults(plot: FaultPlot, world: Scenario, plan: Plan, mostS: number): Fault[] {
  const { links } = world.topology;
  const draw = drawRun(world);
  const drifts = warmRoom(plot, world, plan, mostS);
  const faults: Fault[] = [];
  const suits = (fault: Fault): boolean =>
    !plot.routine ||
    contractOf({ ...world, faults: [...drifts, ...faults, fault] }, plan, plan.bootS, draw).spells
      .length === 0;

  let [link, lastS] = [links[0], 0];
  const add = (recipe: FaultRecipe): void => {
    link = target(recipe, faults.length === 0 ? undefined : link, world);
    const forS = lengthS(recipe, world, plan);
    const when = { ...timing(recipe, plan, lastS, faults.at(-1)), ...(forS && { forS }) };
    const first = links.indexOf(link);
    for (let attempt = 0; attempt < TRIES; attempt++) {
      const once = {
        ...describe(recipe, links[(first + attempt) % links.length], world, plan),
        ...when,
      };
      if (!suits(once)) continue;
      const often = [recipe.times, 3].map((times) =>
        repeating(once, Math.min(times, recipe.times), plan, mostS),
      );
      const fault = often.find((each) => each === once || suits(each)) ?? once;
      if (fault.afterBootS !== undefined) lastS = Math.max(lastS, fault.afterBootS + spanS(fault));
      faults.push(fault);
      return;
    }
  };
  // Long lists of recipes are rare, so each recipe may add to the time.
  const untilS = mostS * Math.max(1, plot.recipes.length / 4);
  for (const recipe of plot.recipes) if (lastS <= untilS) add(recipe);
  // Where the loss of any link splits the network, only a drift is routine.
  if (faults.length + drifts.length === 0 && plot.recipes.length > 0) {
    const pace = spareDrift(world, plan).ppmPerS > 0 ? 'tolerated' : 'quiet step';
    add({ ...plot.recipes[0], kind: 'drift', pace });
  }
  return [...faults, ...drifts];
}

/** From the start of the run, if the boot takes all its time. */
export const lastChangeS = (faults: readonly Fault[], { bootS }: Plan): number =>
  Math.max(bootS, ...faults.map((fault) => timed(fault, bootS).endS));

/** What the plan's limits leave for drift faults, beside the cycle. */
function spareDrift(world: Scenario, plan: Plan, inBoot = false): { ppm: number; ppmPerS: number } {
  const { cyclePpm, cycleS } = flawsOf(world);
  const ppmPerS = Math.min(plan.maxDriftPpmPerS, inBoot ? plan.maxBootDriftPpmPerS : Infinity);
  return {
    ppm: Math.max(0, Math.min(MOST_DRIFT_PPM, plan.maxDriftPpm - 2 * cyclePpm)),
    ppmPerS: Math.max(0, ppmPerS - (2 * Math.PI * cyclePpm) / cycleS),
  };
}

/** Each oscillator drifts the way that it is already off, so the corners are the worst here too. */
function warmRoom({ warmRoom }: FaultPlot, world: Scenario, plan: Plan, mostS: number): Fault[] {
  const early = warmRoom === 'power-on';
  const { ppm, ppmPerS } = spareDrift(world, plan, early);
  if (warmRoom === 'never' || ppmPerS * ppm === 0) return [];
  const wantedS = warmRoom === 'lasting' ? mostS : plan.bootS + plan.rebootS;
  const overS = Math.min(fourDigits(wantedS), ppm / ppmPerS);
  return Object.entries(world.clock.offsetsPpm).map(([node, offsetPpm]) => ({
    kind: 'drift',
    node,
    ppm: (offsetPpm < 0 ? -ppmPerS : ppmPerS) * overS,
    overS,
    ...(early ? { atS: 0 } : { afterBootS: 0 }),
  }));
}

function target({ place, target }: FaultRecipe, last: Link | undefined, world: Scenario): Link {
  const { links, nodes } = world.topology;
  if (place === 'anywhere' || last === undefined) return links[target % links.length];
  if (place === 'same') return last;
  if (place === 'opposite') {
    const leaving = links.filter(({ from }) => from === last.to);
    return leaving.find(({ to }) => to === last.from) ?? leaving[0];
  }
  const next = nodes[(nodes.indexOf(last.to) + 1) % nodes.length];
  return links.find(({ to }) => to === next) ?? last;
}

function describe(recipe: FaultRecipe, link: Link, world: Scenario, plan: Plan): FaultKind {
  const { kind, pace, sizePercent, bothWays } = recipe;
  if (kind === 'link-down' || kind === 'link-stall')
    return { kind, ...endsOf(link), ...(bothWays && { bothWays }) };
  if (kind !== 'drift') return { kind, node: link.to };

  const spare = spareDrift(world, plan);
  const overS = pace.endsWith('step') ? 0 : fourDigits(plan.bootS / 2);
  const mostPpm = {
    tolerated: Math.min(spare.ppmPerS * overS, spare.ppm),
    'too fast': Math.min(20 * plan.maxDriftPpmPerS * overS, MOST_DRIFT_PPM),
    'quiet step': plan.quietStepPpm,
    step: plan.maxStepPpm,
  }[pace];
  return { kind, node: link.to, ppm: share(mostPpm, sizePercent) + 0, overS };
}
