/** A run as a waveform. */
import { defer, map, merge, startWith, type Observable } from 'rxjs';
import { endName } from '../scenario/link-names.js';
import type { Simulation } from './simulation.js';
import {
  bit,
  changes,
  declare,
  integer,
  real,
  scope,
  text,
  type Signal,
  type Watched,
} from './vcd.js';

const nodeSignals = ({ plant, journal }: Simulation, node: number): Signal[] => [
  text('state', () => journal.nodeState(node)),
  real('ppm', () => plant.frequencyPpm(node)),
];

function linkSignals({ plant, journal }: Simulation, link: number): Signal[] {
  const wire = plant.wires[link];
  return [
    text('state', () => journal.linkState(link)),
    bit('carrying', () => wire.healthy && wire.buffer.carrying),
    integer('frames', () => (wire.healthy ? wire.offsetFrames(plant.nowS) : undefined)),
    integer('latency', () => wire.history.latencies.at(-1)?.frames),
  ];
}

/** Every signal each `periodS`, and a node's or a link's also at the instant that its state changes. */
export const waveformLines = (run: Simulation, periodS: number): Observable<string> =>
  defer(() => {
    const { plant, loop } = run;
    const { nodes, links } = run.scenario.topology;
    let signals = 0;
    const watch = (signal: Signal): Watched => ({ ...signal, code: (signals++).toString(36) });
    const ofNodes = nodes.map((_, node) => nodeSignals(run, node).map(watch));
    const ofLinks = links.map((_, link) => linkSignals(run, link).map(watch));
    const all = [...ofNodes, ...ofLinks].flat();
    const linkNames = links.map(
      ({ from, to, fromPort, toPort }) => `${endName(from, fromPort)} to ${endName(to, toPort)}`,
    );
    const body = declare('nodes', nodes, ofNodes) + declare('links', linkNames, ofLinks);
    const header = `$version bittide-reframe $end\n$timescale 1 us $end\n${scope('network', body)}`;

    let lastUs = 0;
    const stamp = (): string => {
      const [earlierUs, nowUs] = [lastUs, Math.round(plant.nowS * 1e6)];
      lastUs = Math.max(earlierUs, nowUs);
      return nowUs > earlierUs ? `#${nowUs}\n` : '';
    };
    const moved$ = loop.transitions$.pipe(
      map((move) =>
        move.chart === 'node' ? ofNodes[move.node] : ofLinks[plant.linksIn[move.node][move.port]],
      ),
    );
    return merge(run.every(periodS).pipe(map(() => all)), moved$).pipe(
      map((watched) => stamp() + changes(watched)),
      startWith(`${header}$enddefinitions $end\n#0\n$dumpvars\n${changes(all)}$end\n`),
    );
  });
