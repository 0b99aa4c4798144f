import Papa from 'papaparse';
import { map, startWith, type Observable } from 'rxjs';
import { largest } from '../plant/linear/matrix.js';
import type { Simulation } from '../simulation/index.js';
import type { Poll } from '../streams/closed-loop.js';
import { eachPort, type Sample } from '../streams/poll.js';
import { headingOf, nodeOutputs, portInputs, portOutputs, valueOf } from './format.js';
import type { Outputs, Value } from './format.js';

const cell = (value: Value | undefined = ''): string =>
  typeof value === 'boolean' ? (value ? '1' : '0') : `${value}`;

/** The lines of the log that a run's boards would write. Subscribe before the run starts. */
export function captureLines({ scenario, plan, plant, loop }: Simulation): Observable<string> {
  const hasStamps = plan.parameters.stamped === 1;
  const isLogged = ({ stamped }: { stamped?: true }): boolean => !stamped || hasStamps;
  const [ofNode, ofPort] = [nodeOutputs.filter(isLogged), portOutputs.filter(isLogged)];
  const read = portInputs.filter(isLogged);
  const ports = largest(plant.linksIn.map(({ length }) => length));
  const names = plant.nodes.map((name) => Papa.unparse([[name]], { escapeFormulae: true }));
  const header = [
    ...['node', 'poll', 'ticks', 'resume_ppt', ...(hasStamps ? ['resume_time_offset'] : [])],
    ...ofNode.map((column) => headingOf(column)),
    ...eachPort(ports, (port) => [...read, ...ofPort].map((column) => headingOf(column, port))),
  ];

  // A board knows nothing of the time before it had power.
  const firstTicks: number[] = [];
  const line = ({ node, kept, sample, correction }: Poll): string => {
    const { poll } = correction;
    const ticks = Math.round(scenario.clock.nominalHz * plant.nowS + plant.leadFrames(node));
    if (poll === 0 && kept.resumeFromPpt === undefined) firstTicks[node] = ticks;
    const since = ticks - (firstTicks[node] ??= ticks);
    let text = `${names[node]},${poll},${since},${cell(poll === 0 ? kept.resumeFromPpt : '')}`;
    if (hasStamps) text += `,${cell(poll === 0 ? kept.resumeFromTimeOffset : '')}`;
    for (const column of ofNode) text += `,${cell(valueOf<Outputs>(correction, column))}`;
    for (let port = 0; port < ports; port++) {
      for (const column of read) text += `,${cell(valueOf<Sample>(sample, column, port))}`;
      for (const column of ofPort) text += `,${cell(valueOf<Outputs>(correction, column, port))}`;
    }
    return `${text}\n`;
  };
  return loop.polls$.pipe(map(line), startWith(`${header.flat().join(',')}\n`));
}
