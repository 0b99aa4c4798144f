import type { Coverage, Reach } from '../../properties/campaign/summary.js';
import { MAXIMA } from '../../properties/campaign/tally.js';
import type { CampaignResult } from './read.js';
import { shardOf } from './shards.js';

/** Its own `counterexample` is the one that the whole campaign would have met first. */
export interface MergedCampaign extends CampaignResult {
  /** Each shard's, in that order. */
  readonly counterexamples: readonly Pick<
    CampaignResult,
    'shard' | 'counterexample' | 'replay' | 'failures'
  >[];
}

/** A shard stops at its first failure. This is that run's number in the whole campaign. */
function lastRun(result: CampaignResult): number {
  const { index, count } = shardOf(result);
  return index + (result.runs - 1) * count;
}

export function mergeCampaign(shards: readonly CampaignResult[]): MergedCampaign {
  const failed = shards
    .filter(({ counterexample }) => counterexample !== null)
    .sort((a, b) => lastRun(a) - lastRun(b));
  return {
    ...(failed.at(0) ?? shards[0]),
    ok: shards.every(({ ok }) => ok),
    runs: shards.reduce((sum, { runs }) => sum + runs, 0),
    shard: '1/1',
    starved: shards.some(({ starved }) => starved),
    coverage: shards.map(({ coverage }) => coverage).reduce((a, b) => joined(a, b) as Coverage),
    counterexamples: failed.map(({ shard, counterexample, replay, failures }) => ({
      shard,
      counterexample,
      replay,
      failures,
    })),
  };
}

const sum = (a: number, b: number): number => a + b;

/** Counts add up, at any depth. What any shard reached is reached. */
function joined(one: unknown, other: unknown, join = sum): unknown {
  if (typeof one === 'number' && typeof other === 'number') return join(one, other);
  if (!(one instanceof Object && other instanceof Object)) return one ?? other;
  if ('reached' in one) return joinedReach(one as Reach, other as Reach);
  const [first, second] = [one, other].map((each) => new Map(Object.entries(each)));
  const keys = [...new Set([...first.keys(), ...second.keys()])];
  return Object.fromEntries(
    keys.map((key) => [
      key,
      joined(first.get(key), second.get(key), MAXIMA.includes(key) ? Math.max : join),
    ]),
  );
}

const joinedReach = (one: Reach, other: Reach): Reach => ({
  reached: [...new Set([...one.reached, ...other.reached])],
  missed: one.missed.filter((name) => other.missed.includes(name)),
});
