/** When a recipe's fault strikes, and for how long. */
import type { Plan } from '../../planner/index.js';
import { lastsS, type Fault, type World } from '../../plant/network.js';
import { spanS } from '../../simulation/faults.js';
import { allowedS } from '../contract/failures.js';
import type { FaultRecipe } from './fault-recipes.js';

export const fourDigits = (value: number): number => Number(value.toPrecision(4));
/** The whole of a limit is not rounded, so it is met exactly. */
export const share = (limit: number, percent: number): number =>
  Math.abs(percent) === 100 ? limit * Math.sign(percent) : fourDigits((limit * percent) / 100);

const microsecondsUp = (timeS: number): number => Math.ceil(timeS * 1e6) / 1e6;

/** A fault that heals comes again as its links are due back, for up to `mostS`. */
export function repeating(fault: Fault, wanted: number, plan: Plan, mostS: number): Fault {
  if (lastsS(fault) === Infinity) return fault;
  const everyS = microsecondsUp(spanS(fault) + allowedS(fault, plan));
  const times = Math.min(wanted, Math.floor(mostS / everyS));
  return times > 1 ? { ...fault, everyS, times } : fault;
}

export function timing(
  { when, whenPercent }: FaultRecipe,
  plan: Plan,
  lastS: number,
  before?: Fault,
): Pick<Fault, 'atS' | 'afterBootS'> {
  if (when === 'power-on') return { atS: 0 };
  if (when === 'in boot') return { atS: share(plan.bootS, whenPercent) };
  const intoS = share(before ? spanS(before) : 0, whenPercent);
  if (when === 'during' && before?.atS !== undefined)
    return { atS: Number((before.atS + intoS).toFixed(6)) };
  const afterS = {
    during: (before?.afterBootS ?? 0) + intoS,
    'after boot': share(plan.bootS / 2, whenPercent),
    'at once': lastS + share(plan.controller.pollUs / 1e5, whenPercent),
    soon: lastS + share(Math.min(plan.rejoinS, plan.bootS / 2), whenPercent),
    recovered:
      lastS +
      (before && before.kind !== 'drift' ? allowedS(before, plan) : 0) +
      share(plan.rejoinS, whenPercent),
  }[when];
  return { afterBootS: microsecondsUp(afterS) };
}

export function lengthS(
  { kind, length, lengthPercent, when }: FaultRecipe,
  world: World,
  plan: Plan,
): number | undefined {
  if (length === 'forever') return undefined;
  // A drift that ends goes back, so a short one would be no drift at all.
  if (kind === 'drift') return length === 'long' ? share(plan.bootS, lengthPercent) : undefined;
  if (length === 'one frame' && kind === 'link-stall') return 1 / world.clock.nominalHz;
  if (length === 'frames' && kind === 'link-stall' && when !== 'power-on') {
    // Both sides of the limit, and now and then well beyond it.
    const frames =
      lengthPercent === 100
        ? Math.max(1, plan.hiddenSlipFrames)
        : 1 + (lengthPercent % (3 * plan.hiddenSlipFrames + 3));
    return frames / world.clock.nominalHz;
  }
  const blipS = (2 * plan.controller.pollUs) / 1e6;
  const longestS = {
    frames: when === 'power-on' ? plan.bootS : blipS,
    'one frame': blipS,
    blip: blipS,
    glitch: plan.glitchS || blipS,
    brief: Math.max(plan.timeConstantS, plan.bootS / 10),
    long: 1.5 * plan.bootS,
  }[length];
  return share(longestS, lengthPercent);
}
