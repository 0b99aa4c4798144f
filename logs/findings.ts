/** What is wrong on the bench itself. */
import { linksAt, toGraph } from '../plant/graph.js';
import { count } from '../properties/monitors/verdict.js';
import { listOf, quote } from '../scenario/wording.js';
import type { BoardFit } from './measure/boards.js';
import type { Measurement } from './measure/index.js';
import type { Heard } from './measure/wiring.js';
import type { Replay } from './replay.js';
import type { Finding } from './result-types.js';

/** A board whose clock makes less than this share of each correction does not steer. */
const DEAD_SHARE = 0.25;
/** No clock chip's step is this far too small. */
const WRONG_ERROR = -0.45;

/** A board that steers wrongly, and how. Undefined if that cannot be told from its neighbour's. */
function howWrong({ error, doubt }: BoardFit): keyof typeof steeringAdvice | undefined {
  const [share, within] = [1 + error, 3 * doubt.error];
  if (Math.abs(share + 1) + within < 1 - DEAD_SHARE) return 'steers-backwards';
  return Math.abs(share) + within < DEAD_SHARE ? 'does-not-steer' : undefined;
}

const steeringAdvice = {
  'steers-backwards':
    'steers backwards. Exchange its FINC and FDEC, or the sign of its correction.',
  'does-not-steer': 'does not steer. Check that its corrections reach its clock chip.',
};

export const findingsOf = (replay: Replay, measurement: Measurement): Finding[] => [
  ...steering(replay, measurement),
  ...cables(replay, measurement.links),
  ...portsAndPolls(replay),
];

function steering({ scenario }: Replay, { boards }: Measurement): Finding[] {
  const findings: Finding[] = [];
  const unclear: string[] = [];
  for (const [node, fit] of boards) {
    const [id, kind] = [scenario.topology.nodes[node], howWrong(fit)];
    if (kind)
      findings.push({ kind, nodes: [id], message: `Node ${quote(id)} ${steeringAdvice[kind]}` });
    else if (fit.error < WRONG_ERROR) unclear.push(id);
  }
  if (unclear.length === 0) return findings;
  const message =
    `Node ${listOf(unclear.map(quote), 'or')} steers backwards, too little or not at all. ` +
    'To tell which, step each by hand and watch a counter.';
  return [...findings, { kind: 'steers-wrongly', nodes: unclear, message }];
}

function cables({ scenario }: Replay, links: readonly Heard[]): Finding[] {
  const name = (node = 0): string => scenario.topology.nodes[node];
  const hears = ({ to, port, from, listed }: Heard): string =>
    `port ${port} of node ${quote(name(to))} hears ${quote(name(from))} in place of ${quote(name(listed))}`;
  const left = links.filter(({ from, listed }) => from !== listed);
  const findings: Finding[] = [];
  for (let link; (link = left.shift());) {
    const { from, listed, to } = link;
    const at = left.findIndex((each) => each.from === listed && each.listed === from);
    if (at < 0) {
      const message = `A cable is not where the scenario has it: ${hears(link)}.`;
      findings.push({ kind: 'wrong-cable', nodes: [name(to)], message });
      continue;
    }
    const [other] = left.splice(at, 1);
    const message = `Two cables are swapped: ${hears(link)}, and ${hears(other)}.`;
    findings.push({
      kind: 'swapped-cables',
      nodes: [...new Set([to, other.to].map(name))],
      message,
    });
  }
  return findings;
}

function portsAndPolls({ scenario, boards, tracks }: Replay): Finding[] {
  const { nodes, links } = scenario.topology;
  const linksIn = linksAt(toGraph(scenario.topology), 'to');
  return [...boards].flatMap(([node, { missedPolls }]) => {
    const { upS = [], lastS = 0 } = tracks.get(node) ?? {};
    const own = `node ${quote(nodes[node])}`;
    const found: Finding[] = [];
    const add = (kind: Finding['kind'], message: string): void =>
      void found.push({ kind, nodes: [nodes[node]], message });
    linksIn[node].forEach((link, port) => {
      if (port in upS || lastS <= scenario.boot.skewMs / 1e3) return;
      add(
        'dead-link',
        `Port ${port} of ${own} never came up. It should hear ${quote(links[link].from)}.`,
      );
    });
    upS.forEach((_, port) => {
      if (port < linksIn[node].length) return;
      add('wrong-cable', `Port ${port} of ${own} came up, and the scenario has no link there.`);
    });
    if (missedPolls > 0) {
      add(
        'missed-polls',
        `By its ticks, ${own} missed ${count(missedPolls, 'poll')}. Check its timer, and controller.pollUs.`,
      );
    }
    return found;
  });
}
