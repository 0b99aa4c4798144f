import type { Counterexample } from '../../properties/campaign/search.js';
import type { Coverage, Reach, VerifyResult } from '../../properties/campaign/summary.js';
import type { Counts } from '../../properties/campaign/tally.js';
import { propertyNames } from '../../properties/monitors/index.js';
import { count, figure, seconds } from '../../properties/monitors/verdict.js';
import { section, table, verdictMark } from '../terminal.js';

const MOST_NAMED = 6;

export function verifyReport(result: VerifyResult, counterexample?: Counterexample): string[] {
  const { runs, seed, shard, coverage } = result;
  const refusals = Object.entries(coverage.refused).map(([cause, times]) => [`${times}`, cause]);
  const { judged, excused, notJudged, beyondPlan } = coverage;
  const applied = propertyNames.filter((name) =>
    [judged, excused, notJudged, beyondPlan].some((counts) => name in counts),
  );
  const properties = applied.map((name) => [
    name,
    `judged in ${count(judged[name] ?? 0, 'run')}`,
    name in coverage.closest
      ? `closest: ${Math.round(100 * coverage.closest[name])}% of its limit`
      : '',
    unjudged(coverage, name),
  ]);
  return [
    `${count(runs, 'run')} with seed ${seed}${shard === '1/1' ? '' : `, shard ${shard}`}`,
    ...section('Covered', runs > 0 ? covered(coverage) : []),
    ...section('Plans refused, and not counted as runs', table(refusals)),
    ...section('Properties', table(properties)),
    '',
    ...verdict(result, counterexample),
  ];
}

export const unjudged = ({ excused, notJudged, beyondPlan }: Coverage, name: string): string =>
  [
    name in beyondPlan && `failed beyond the plan in ${beyondPlan[name]}`,
    name in excused && `excused in ${excused[name]}`,
    name in notJudged && `not judged in ${notJudged[name]}`,
  ]
    .filter(Boolean)
    .join(', ');

/** What the runs came to, beside whether they failed. */
export function campaignCaveats({ runs, coverage }: VerifyResult): string[] {
  const { incomplete, failedBeyondPlan, outages, longestOutageS, latencyChanges, outsidePlan } =
    coverage;
  const percent = figure((100 * incomplete) / runs);
  return [
    'routine' in coverage &&
      `${coverage.routine} of ${count(runs, 'run')} ${runs === 1 ? 'was' : 'were'} routine from end to end`,
    'breaches' in coverage && `${coverage.breaches} breached the contract`,
    incomplete > 0
      ? `${incomplete} of ${count(runs, 'run')} (${percent}%) had a property excused or not judged`
      : `every property that applies was judged in ${count(runs, 'run')}`,
    failedBeyondPlan > 0 && `${failedBeyondPlan} failed beyond a limit that the plan states`,
    outages > 0 && `${outages} had an outage, of up to ${seconds(longestOutageS)}`,
    latencyChanges > 0 && `${latencyChanges} changed a logical latency`,
    outsidePlan > 0 && `${outsidePlan} left their plan`,
  ].filter((caveat) => caveat !== false);
}

function covered(coverage: Coverage): string[] {
  const list = (counts: Counts): string =>
    Object.entries(counts)
      .sort(([a], [b]) => a.localeCompare(b, 'en'))
      .map(([name, times]) => `${times} ${name}`)
      .join(', ') || 'none';
  const reach = ({ reached, missed }: Reach): string =>
    `${reached.length} of ${reached.length + missed.length}` +
    (missed.length > 0 && missed.length <= MOST_NAMED ? `; not ${missed.join(', ')}` : '');
  const sizes = Object.keys(coverage.sizes);
  const { partitioned, unavoidableLosses } = coverage;
  return table([
    [
      'nodes',
      sizes.length > 1 ? `${sizes[0]} to ${sizes.at(-1)}, in ${sizes.length} sizes` : sizes[0],
    ],
    ['actuators', list(coverage.actuators)],
    ['schedules', list(coverage.schedules)],
    ['flaws', list(coverage.flaws)],
    ['faults', list(coverage.faults)],
    ...(coverage.stamped > 0 ? [['stamps', `in ${count(coverage.stamped, 'run')}`]] : []),
    ['states', reach(coverage.states)],
    ['transitions', reach(coverage.transitions)],
    ...(partitioned > 0 ? [['partitioned', `${count(partitioned, 'run')} ended in islands`]] : []),
    ...(unavoidableLosses > 0
      ? [
          [
            'beyond saving',
            `${count(unavoidableLosses, 'run')} lost frames beyond a limit that the plan states`,
          ],
        ]
      : []),
  ]);
}

function verdict(result: VerifyResult, counterexample?: Counterexample): string[] {
  if (result.starved) {
    return [
      `${verdictMark(false)} No plan could be certified. Run "reframe plan" to see what to change.`,
    ];
  }
  if (counterexample === undefined) {
    const caveats = campaignCaveats(result).join('; ');
    return [`${verdictMark(true)} No counterexample. ${caveats}.`];
  }
  const { topology, faults } = counterexample.scenario;
  const size = [count(topology.nodes.length, 'node'), count(topology.links.length, 'link')];
  return [
    `${verdictMark(false)} A counterexample, shrunk to ${size.join(', ')} and ${count(faults.length, 'fault')}:`,
    ...table(result.failures.map(({ name, detail }) => [name, detail])),
    '',
    'Replay it with:',
    `  ${result.replay}`,
  ];
}
