/** A run's verdict, in the words that every report uses. */
import type { PropertyName, PropertyResult } from './monitors/index.js';
import { count, seconds } from './monitors/verdict.js';
import type { SimulationResult } from './result-types.js';

export type Outcome = 'held' | 'failed' | 'not judged' | 'not applicable';

export function outcomeOf({ holds, skipped, inapplicable }: PropertyResult): Outcome {
  if (skipped) return inapplicable ? 'not applicable' : 'not judged';
  return holds ? 'held' : 'failed';
}

export interface Summary {
  /** Nothing failed. */
  readonly ok: boolean;
  /** Nothing failed, and every property that applies was judged. */
  readonly complete: boolean;
  readonly held: readonly PropertyName[];
  readonly failed: readonly PropertyName[];
  readonly notJudged: readonly PropertyName[];
  readonly notApplicable: readonly PropertyName[];
  /** The links that were healthy but not carrying, after they first carried. */
  readonly outage: { readonly links: number; readonly longestS: number };
  readonly latencyChanges: { readonly links: number; readonly changes: number };
  /** At the end. 1 unless faults have partitioned the network. */
  readonly islands: number;
  readonly outsidePlan: readonly string[];
  /** "Every property holds" only if the verdict is complete. */
  readonly headline: string;
  /** How many held, failed and were not judged. */
  readonly counts: string;
  /** What else a user must be told, a few words each. */
  readonly caveats: readonly string[];
  /** The headline, the counts and the caveats. */
  readonly line: string;
}

export function summarise(result: SimulationResult): Summary {
  const { properties, links, outsidePlan } = result;
  const named = (outcome: Outcome): PropertyName[] =>
    properties.filter((each) => outcomeOf(each) === outcome).map(({ name }) => name);
  const [held, failed, notJudged] = [named('held'), named('failed'), named('not judged')];

  const idle = links.filter(({ outageS }) => outageS > 0);
  const longestS = idle.reduce((most, { outageS }) => Math.max(most, outageS), 0);
  const changed = links.filter(({ latencyChanges }) => latencyChanges > 0);
  const changes = changed.reduce((sum, { latencyChanges }) => sum + latencyChanges, 0);
  const islands = result.partitioned ? result.islands.length : 1;
  const unused = links.filter(({ handovers }) => handovers.length === 0).length;
  const down = links.filter(({ finalFrames }) => finalFrames === null).length;

  const headline = headlineOf(failed.length, notJudged.length);
  const counts = `${held.length} held, ${failed.length} failed, ${notJudged.length} not judged`;
  const caveats = [
    unused > 0 &&
      (unused === links.length ? 'no data flowed' : `${count(unused, 'link')} never carried`),
    idle.length > 0 && `${count(idle.length, 'link')} had an outage of up to ${seconds(longestS)}`,
    changes > 0 && `the logical latency of ${count(changed.length, 'link')} changed`,
    down > 0 && `${count(down, 'link')} ended down`,
    islands > 1 && `it ended in ${islands} islands`,
    outsidePlan.length > 0 && 'the run left its plan',
  ].filter((caveat) => caveat !== false);
  return {
    ok: failed.length === 0,
    complete: failed.length + notJudged.length === 0,
    held,
    failed,
    notJudged,
    notApplicable: named('not applicable'),
    outage: { links: idle.length, longestS },
    latencyChanges: { links: changed.length, changes },
    islands,
    outsidePlan,
    headline,
    counts,
    caveats,
    line: [`${headline} (${counts})`, ...caveats].join('; '),
  };
}

function headlineOf(failed: number, notJudged: number): string {
  if (failed > 0) return `${failed} ${failed === 1 ? 'property fails' : 'properties fail'}`;
  return notJudged === 0 ? 'Every property holds' : 'No property fails';
}
