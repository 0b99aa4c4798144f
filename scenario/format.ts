import type { Link } from '../plant/network.js';
import { isMapping } from './draft.js';
import { endsOf, linkKey, opposite } from './link-names.js';
import type { Scenario } from './scenario.js';
import { isReservedWord, portableNumber } from './yaml-scalars.js';

/** YAML that reads back as the same scenario. Defaults are written too, so that it stays so. */
export function formatScenario(scenario: Scenario): string {
  const { version, topology, faults, ...settings } = scenario;
  const named = [...new Set(topology.links.flatMap(({ from, to }) => [from, to]))];
  const areNodesImplied = topology.nodes.every((node, at) => node === named[at]);
  const lines = [
    `version: ${version}`,
    'topology:',
    ...(areNodesImplied ? [] : [`  nodes: ${flow(topology.nodes)}`]),
    '  links:',
    ...linkRows(topology.links, scenario.links.latencyNs).map((row) => `    - ${flow(row)}`),
    ...pairs(settings),
    ...(faults.length > 0 ? ['faults:', ...faults.map((fault) => `  - ${flow(fault)}`)] : []),
  ];
  return `${lines.join('\n')}\n`;
}

/** A link and its opposite share a row only if they are neighbours, which keeps the ports' order. */
function linkRows(links: readonly Link[], defaultNs: number): object[] {
  const rows: object[] = [];
  for (let at = 0; at < links.length; at++) {
    const link = links[at];
    const { latencyNs, logicalLatencyFrames } = link;
    const next = links.at(at + 1);
    const bothWays =
      next?.latencyNs === latencyNs &&
      next.logicalLatencyFrames === logicalLatencyFrames &&
      linkKey(next) === linkKey(opposite(link));
    if (bothWays) at++;
    rows.push({
      ...endsOf(link),
      ...(bothWays && { bothWays }),
      ...(latencyNs !== defaultNs && { latencyNs }),
      logicalLatencyFrames,
    });
  }
  return rows;
}

const pairs = (mapping: object): string[] =>
  Object.entries(mapping)
    .filter(([, value]) => (isMapping(value) ? Object.keys(value).length > 0 : value !== undefined))
    .map(([key, value]) => `${flow(key)}: ${flow(value)}`);

/** Text that YAML reads as the same word or whole number without quotes. */
const bare = /^(\p{L}[\p{L}\d_-]*|0|[1-9]\d{0,8})$/iu;

function flow(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(flow).join(', ')}]`;
  if (isMapping(value)) return `{ ${pairs(value).join(', ')} }`;
  if (Object.is(value, -0)) return '-0.0';
  if (typeof value === 'number') return portableNumber(String(value));
  return typeof value === 'string' && bare.test(value) && !isReservedWord(value)
    ? value
    : JSON.stringify(value);
}
