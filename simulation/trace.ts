import { map, startWith, type Observable } from 'rxjs';
import type { Link } from '../plant/network.js';
import { groupBy } from '../scenario/group.js';
import { pairKey } from '../scenario/link-names.js';
import type { Simulation } from './simulation.js';

/** No cell starts with a user's text, so a spreadsheet never takes one for a formula. */
const quoted = (cell: string): string =>
  /^[\w:.-]*$/.test(cell) ? cell : `"${cell.replaceAll('"', '""')}"`;

/** Only parallel links add their ports, so that every other column keeps its name. */
function linkColumns(links: readonly Link[]): string[] {
  const pairs = groupBy(links, pairKey);
  return links.map((link) => {
    const { from, to, fromPort = '', toPort = '' } = link;
    const isAlone = pairs.get(pairKey(link))?.length === 1;
    return isAlone ? `frames:${from}:${to}` : `frames:${from}:${to}:${fromPort}:${toPort}`;
  });
}

/** The lines of a CSV trace: a header, then a row every `periodS` of simulated time. */
export function traceLines(run: Simulation, periodS: number): Observable<string> {
  const { plant, journal } = run;
  const { nodes, links } = run.scenario.topology;
  const header = [
    'time_s',
    ...nodes.map((name) => `ppm:${name}`),
    ...nodes.map((name) => `state:${name}`),
    ...linkColumns(links),
  ];
  const row = (timeS: number): (string | number)[] => [
    Number(timeS.toFixed(9)),
    ...nodes.map((_, node) => Number(plant.frequencyPpm(node).toFixed(6))),
    ...nodes.map((_, node) => journal.nodeState(node)),
    ...plant.wires.map((wire) => (wire.healthy ? wire.offsetFrames(timeS) : '')),
  ];
  return run.every(periodS).pipe(
    map(row),
    startWith(header.map(quoted)),
    map((cells) => `${cells.join(',')}\n`),
  );
}
