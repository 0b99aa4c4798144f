/** When a recipe's fault strikes, and for how long. */
import type { Plan } from '../../planner/index.js';
import type { Fault, World } from '../../plant/network.js';
import { spanS } from '../../simulation/faults.js';
import type { FaultRecipe } from './fault-recipes.js';

export const fourDigits = (value: number): number => Number(value.toPrecision(4));
/** The whole of a limit is not rounded, so it is met exactly. */
export const share = (limit: number, percent: number): number =>
  Math.abs(percent) === 100 ? limit * Math.sign(percent) : fourDigits((limit * percent) / 100);

export function timing(
  { when, whenPercent, kind }: FaultRecipe,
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
    recovered: lastS + (kind === 'node-down' ? plan.rebootS : plan.rejoinS),
  }[when];
  return { afterBootS: Number(afterS.toFixed(6)) };
}

export function lengthS(
  { kind, length, lengthPercent, when }: FaultRecipe,
  world: World,
  plan: Plan,
): number | undefined {
  if (length === 'forever') return undefined;
  // A drift that ends goes back, so a short one would be no drift at all.
  if (kind === 'drift') return length === 'long' ? share(plan.bootS, lengthPercent) : undefined;
  if (length === 'one frame') return 1 / world.clock.nominalHz;
  if (length === 'frames' && kind === 'link-stall' && when !== 'power-on') {
    // Both sides of the limit, and now and then well beyond it.
    const frames =
      lengthPercent === 100
        ? plan.hiddenSlipFrames
        : 1 + (lengthPercent % (3 * plan.hiddenSlipFrames));
    return frames / world.clock.nominalHz;
  }
  const blipS = (2 * plan.controller.pollUs) / 1e6;
  const longestS = {
    frames: when === 'power-on' ? plan.bootS : blipS,
    blip: blipS,
    glitch: plan.glitchS || blipS,
    brief: Math.max(plan.timeConstantS, plan.bootS / 10),
    long: 1.5 * plan.bootS,
  }[length];
  return share(longestS, lengthPercent);
}
