import type { Counterexample } from '../../properties/campaign/search.js';
import type { Coverage, Reach, VerifyResult } from '../../properties/campaign/summary.js';
import type { Counts } from '../../properties/campaign/tally.js';
import { count } from '../../properties/monitors/verdict.js';
import { section, table, verdictMark } from '../terminal.js';

const MOST_NAMED = 6;

export function verifyReport(result: VerifyResult, counterexample?: Counterexample): string[] {
  const { runs, seed, shard, coverage } = result;
  const refusals = Object.entries(coverage.refused).map(([cause, times]) => [`${times}`, cause]);
  const properties = Object.entries(coverage.judged).map(([name, judged]) => [
    name,
    `judged in ${count(judged, 'run')}`,
    name in coverage.closest
      ? `closest: ${Math.round(100 * coverage.closest[name])}% of its limit`
      : '',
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
    ['faults', list(coverage.faults)],
    ['states', reach(coverage.states)],
    ['transitions', reach(coverage.transitions)],
    ...(partitioned > 0 ? [['partitioned', `${count(partitioned, 'run')} ended in islands`]] : []),
    ...(unavoidableLosses > 0
      ? [
          [
            'beyond saving',
            `${count(unavoidableLosses, 'run')} lost frames to missed polls or a sudden jump`,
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
  if (counterexample === undefined) return [`${verdictMark(true)} No counterexample.`];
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
