import fc from 'fast-check';
import { randomStream } from '../../plant/random.js';
import type { Scenario } from '../../scenario/index.js';
import { scenarios } from '../arbitraries/scenario.js';
import type { PropertyName, PropertyResult } from '../monitors/index.js';
import { addTally, emptyTally, type Tally } from './tally.js';
import { runTrial, type Campaign } from './trial.js';

/** A run whose plans are refused this often in a row is given up. */
const MOST_REFUSALS = 200;
/** Shrinking stops after this much work. Counts, since a time limit would not repeat. */
const MOST_SHRINKS = 600;
const MOST_SHRINK_UPDATES = 2e8;

export interface Findings {
  readonly tally: Tally;
  /** The first run that failed, with the seed that draws its scenario. Later runs were not made. */
  readonly failure?: {
    readonly run: number;
    readonly drawSeed: number;
    readonly properties: readonly PropertyName[];
  };
  /** Some run found no plan that the planner would certify. */
  readonly starved?: true;
}

export interface Counterexample {
  readonly scenario: Scenario;
  readonly failures: readonly PropertyResult[];
  readonly shrinks: number;
}

/** The arbitraries put in the corners themselves, so fast-check need not lean towards them. */
const oneDraw = (seed: number): { seed: number; numRuns: 1; unbiased: true } => ({
  seed,
  numRuns: 1,
  unbiased: true,
});

/** The scenario that a seed draws. */
export const drawn = (campaign: Campaign, drawSeed: number): Scenario =>
  fc.sample(scenarios(campaign), oneDraw(drawSeed))[0];

/** Each run depends only on the campaign and its own number, so any worker or shard can make it. */
export function search(campaign: Campaign, runs: readonly number[]): Findings {
  const tally = emptyTally();
  for (const run of runs) {
    const random = randomStream(campaign.seed, `run ${run}`);
    for (let refusals = 0, made = tally.runs; made === tally.runs; refusals++) {
      if (refusals === MOST_REFUSALS) return { tally, starved: true };
      const drawSeed = (random() * 2 ** 32) | 0;
      const trial = runTrial(drawn(campaign, drawSeed), campaign);
      addTally(tally, trial.tally);
      const properties = trial.failures.map(({ name }) => name);
      if (properties.length > 0) return { tally, failure: { run, drawSeed, properties } };
    }
  }
  return { tally };
}

/** Draws a failed run's scenario again, and lets fast-check make it as small as still fails. */
export function shrink(campaign: Campaign, drawSeed: number): Counterexample {
  let smallest: Omit<Counterexample, 'shrinks'> | undefined;
  // Many different recipes make the same scenario.
  const verdicts = new Map<string, boolean>();
  let updates = 0;
  const property = fc.property(scenarios(campaign), (scenario) => {
    const key = JSON.stringify(scenario);
    const spent = verdicts.size > MOST_SHRINKS || updates > MOST_SHRINK_UPDATES;
    if (verdicts.has(key) || spent) return verdicts.get(key) ?? true;
    const { failures, tally } = runTrial(scenario, campaign);
    updates += tally.updates;
    if (failures.length > 0) smallest = { scenario, failures };
    verdicts.set(key, failures.length === 0);
    return failures.length === 0;
  });
  const { numShrinks, errorInstance } = fc.check(property, oneDraw(drawSeed));
  if (smallest === undefined)
    throw new Error('The run passed this time.', { cause: errorInstance });
  return { ...smallest, shrinks: numShrinks };
}
