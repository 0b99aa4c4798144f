import Papa from 'papaparse';
import type { Plan } from '../../planner/index.js';

/** A row for each link, with the names of the JSON keys. Ports have columns only if some link has one. */
export function latencyTable(latencies: NonNullable<Plan['latencies']>): string {
  const ports = ['fromPort', 'toPort'].filter((end) => latencies.some((link) => end in link));
  const columns = ['from', 'to', ...ports, 'flightFrames', 'logicalLatencyFrames'];
  return `${Papa.unparse([...latencies], { columns, newline: '\n', escapeFormulae: true })}\n`;
}
