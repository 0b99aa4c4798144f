/** The moves of the oscillators, against the plan's limits. */
import { exceeds } from '../../planner/exceeds.js';
import type { Load } from '../../planner/fits.js';
import type { Plan } from '../../planner/index.js';
import type { Draw } from '../../plant/draw.js';
import { flawsOf } from '../../plant/flaws.js';
import { largest } from '../../plant/linear/matrix.js';
import type { Scenario } from '../../scenario/index.js';
import type { TimedFault } from '../../simulation/faults.js';
import { figure } from '../figures.js';
import { loadOf, movesOf, type Move } from './moves.js';
import type { Spell } from './spells.js';

/** A port needs a few polls to tell a speed, so what comes within this many is a step to it. */
const SUDDEN_POLLS = 8;

export function driftSpells(
  faults: readonly TimedFault[],
  scenario: Scenario,
  plan: Plan,
  draw: Draw,
  bootEndS: number,
): { spells: Spell[]; outOfRange?: Spell; lastChangeS: number; load: Load } {
  const moves = movesOf(faults);
  const swingPpm = largest(draw.cyclesPpm.map(Math.abs));
  const swingPpmPerS = (2 * Math.PI * swingPpm) / flawsOf(scenario).cycleS;
  const fast = tooFast(moves, plan, swingPpmPerS, bootEndS);
  const outOfRange = tooFarApart(moves, plan, scenario.actuator.rangePpm);
  return {
    spells: [fast, tooFar(moves, plan, 2 * swingPpm, bootEndS), outOfRange ?? []].flat(),
    outOfRange,
    load: loadOf(moves, plan, 2 * swingPpm, swingPpmPerS),
    lastChangeS: largest([0, ...fast.map(({ toS }) => toS - plan.recoveryS)]),
  };
}

/** Moves that are too fast for the plan count as steps, and those within `settleS` add up. */
function tooFast(
  moves: readonly Move[],
  plan: Plan,
  swingPpmPerS: number,
  bootEndS: number,
): Spell[] {
  const suddenS = (SUDDEN_POLLS * plan.controller.pollUs) / 1e6;
  const recent: { toS: number; ppm: number; suddenPpm: number }[] = [];
  let [oldest, sumPpm, suddenSumPpm] = [0, 0, 0];
  return moves.flatMap(({ node, fromS, toS, fromPpm, toPpm }): Spell[] => {
    const [ppm, overS, inBoot] = [Math.abs(toPpm - fromPpm), toS - fromS, fromS < bootEndS];
    const bootLimits = inBoot && plan.maxBootDriftPpmPerS < plan.maxDriftPpmPerS;
    const limit = bootLimits ? 'maxBootDriftPpmPerS' : 'maxDriftPpmPerS';
    if (!exceeds(ppm, (plan[limit] - swingPpmPerS) * overS)) return [];

    for (; (recent.at(oldest)?.toS ?? Infinity) + plan.settleS < fromS; oldest++) {
      sumPpm -= recent[oldest].ppm;
      suddenSumPpm -= recent[oldest].suddenPpm;
    }
    const suddenPpm = ppm * Math.min(1, suddenS / overS);
    recent.push({ toS, ppm, suddenPpm });
    [sumPpm, suddenSumPpm] = [sumPpm + ppm, suddenSumPpm + suddenPpm];
    if (!inBoot && !exceeds(sumPpm, plan.quietStepPpm)) return [];

    const cause = `the ${overS > 0 ? 'fast drift' : 'step'} of node ${node}`;
    const spell = { fromS, toS: Math.max(toS, inBoot ? plan.bootS : 0) + plan.recoveryS, cause };
    if (exceeds(suddenSumPpm, plan.maxStepPpm)) {
      const advice =
        `Node ${node} stepped by more than maxStepPpm of ${plan.maxStepPpm}, so frames may be lost. ` +
        'Raise links.bufferFrames, or shorten controller.pollUs.';
      return [{ ...spell, part: 'beyond', advice }];
    }
    const advice =
      `Node ${node} drifted at ${figure(ppm / overS + swingPpmPerS)} ppm/s, beyond ${limit} of ${plan[limit]}. ` +
      'Raise links.bufferFrames, or add links across the bottlenecks.';
    return [{ ...spell, part: 'upset', ...(overS > 0 && { advice }) }];
  });
}

/** A link that has been centred afresh out there has no room left for the way back. */
function tooFar(moves: readonly Move[], plan: Plan, swingPpm: number, bootEndS: number): Spell[] {
  const roomPpm = plan.maxDriftPpm - swingPpm;
  const crossingsS = moves.flatMap(({ fromS, toS, fromPpm, toPpm }) => {
    if (!exceeds(Math.abs(toPpm), roomPpm)) return [];
    const share = (Math.sign(toPpm) * roomPpm - fromPpm) / (toPpm - fromPpm);
    return [fromS + (toS - fromS) * Math.min(1, Math.max(0, share))];
  });
  if (exceeds(swingPpm, plan.maxDriftPpm)) crossingsS.push(bootEndS);
  if (crossingsS.length === 0) return [];
  const fromS = crossingsS.reduce((a, b) => Math.min(a, b));
  const furthestPpm = swingPpm + largest([0, ...moves.map(({ toPpm }) => Math.abs(toPpm))]);
  const advice =
    `An oscillator moves by up to ${figure(furthestPpm)} ppm, beyond maxDriftPpm of ${plan.maxDriftPpm}. ` +
    'Raise clock.driftPpm.';
  const cause = 'more drift than maxDriftPpm';
  return [{ part: 'upset', fromS, toS: Infinity, cause, shifts: true, advice }];
}

/** The controllers' range is planned for the tolerance, and for a drift or a step on top of it. */
function tooFarApart(moves: readonly Move[], plan: Plan, rangePpm: number): Spell | undefined {
  let [lowPpm, highPpm] = [0, 0];
  const first = moves.find(({ toPpm }) => {
    [lowPpm, highPpm] = [Math.min(lowPpm, toPpm), Math.max(highPpm, toPpm)];
    return exceeds(
      highPpm - lowPpm,
      Math.min(rangePpm, Math.max(plan.maxStepPpm, 2 * plan.maxDriftPpm)),
    );
  });
  if (first === undefined) return undefined;
  const advice = `Node ${first.node} drifted further from the others than a controller is planned to correct. Raise clock.tolerancePpm.`;
  const cause = `the oscillator of node ${first.node} going out of range`;
  return { part: 'beyond', fromS: first.fromS, toS: Infinity, cause, advice };
}
