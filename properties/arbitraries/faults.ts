import fc from 'fast-check';
import type { Plan } from '../../planner/index.js';
import type { Fault, FaultKind, Topology, World } from '../../plant/network.js';

const FAULT_KINDS = [
  'link-down',
  'link-stall',
  'node-down',
  'drift',
  'actuator-stuck',
  'polls-missed',
] as const satisfies readonly Fault['kind'][];

/** A fault in terms that fit any network. Times are shares of the plan's own. */
interface FaultRecipe {
  readonly kind: Fault['kind'];
  readonly target: number;
  /** Strike where the fault before did, to make flaps, two-way cuts and overlaps. */
  readonly place: 'anywhere' | 'same' | 'opposite';
  readonly duringBoot: boolean;
  readonly whenPercent: number;
  readonly length: 'brief' | 'blip' | 'long' | 'forever';
  readonly lengthPercent: number;
  readonly pace: 'tolerated' | 'too fast' | 'step';
  readonly sizePercent: number;
}

/** A few faults of any kind, or every oscillator drifting at once, as fast as the plan allows. */
export type FaultPlot = readonly FaultRecipe[] | 'warm room';

const sequences: fc.Arbitrary<FaultRecipe[]> = fc.array(
  fc.record({
    kind: fc.constantFrom(...FAULT_KINDS),
    target: fc.nat(999),
    place: fc.constantFrom('anywhere', 'anywhere', 'same', 'opposite'),
    duringBoot: fc.constantFrom(false, false, true),
    whenPercent: fc.oneof(fc.nat(100), fc.nat(100), fc.nat(3)),
    length: fc.constantFrom('brief', 'brief', 'blip', 'long', 'long', 'forever'),
    lengthPercent: fc.integer({ min: 1, max: 100 }),
    pace: fc.constantFrom('tolerated', 'too fast', 'step'),
    sizePercent: fc.integer({ min: -100, max: 100 }),
  }),
  { minLength: 1, maxLength: 5, size: 'max' },
);

export const faultPlots: fc.Arbitrary<FaultPlot> = fc.oneof(
  { arbitrary: sequences, weight: 11 },
  { arbitrary: fc.constant('warm room'), weight: 1 },
);

/** No drawn drift is larger, so that all of them together stay within the controller's range. */
const MOST_DRIFT_PPM = 40;

const fourDigits = (value: number): number => Number(value.toPrecision(4));

export const makeFaults = (plot: FaultPlot, world: World, plan: Plan): Fault[] =>
  plot === 'warm room' ? warmRoom(world, plan) : sequence(plot, world.topology, plan);

/** Each oscillator drifts the way that it is already off, so the corners are the worst here too. */
function warmRoom({ clock }: World, plan: Plan): Fault[] {
  const overS = fourDigits(plan.bootS);
  const ppm = fourDigits(Math.min(0.99 * plan.maxDriftPpmPerS * overS, MOST_DRIFT_PPM));
  return Object.entries(clock.offsetsPpm).map(([node, offsetPpm]) => ({
    kind: 'drift',
    node,
    ppm: offsetPpm < 0 ? -ppm : ppm,
    overS,
    afterBootS: 0,
  }));
}

function sequence(recipes: readonly FaultRecipe[], { links }: Topology, plan: Plan): Fault[] {
  let link = links[0];
  return recipes.map((recipe, at) => {
    const last = link;
    if (recipe.place === 'anywhere' || at === 0) link = links[recipe.target % links.length];
    else if (recipe.place === 'opposite') {
      const leaving = links.filter(({ from }) => from === last.to);
      link = leaving.find(({ to }) => to === last.from) ?? leaving[0];
    }

    const whenS = fourDigits((plan.bootS * recipe.whenPercent) / 100);
    const longestS = {
      blip: (2 * plan.controller.pollUs) / 1e6,
      brief: plan.timeConstantS,
      long: 1.5 * plan.bootS,
      forever: undefined,
    }[recipe.length];
    return {
      ...describe(recipe, link, plan),
      ...(recipe.duringBoot ? { atS: whenS } : { afterBootS: whenS }),
      ...(longestS && { forS: fourDigits((longestS * recipe.lengthPercent) / 100) }),
    };
  });
}

function describe(
  { kind, pace, sizePercent }: FaultRecipe,
  { from, to }: Topology['links'][number],
  plan: Plan,
): FaultKind {
  if (kind === 'link-down' || kind === 'link-stall') return { kind, from, to };
  if (kind !== 'drift') return { kind, node: to };

  const overS = pace === 'step' ? 0 : fourDigits(plan.bootS / 2);
  const mostPpm = {
    tolerated: 0.99 * plan.maxDriftPpmPerS * overS,
    'too fast': 20 * plan.maxDriftPpmPerS * overS,
    step: plan.maxStepPpm,
  }[pace];
  const ppm = fourDigits((Math.min(mostPpm, MOST_DRIFT_PPM) * sizePercent) / 100);
  return { kind, node: to, ppm, overS };
}
