import { plan, type Plan } from '../planner/index.js';
import type { Scenario } from '../scenario/index.js';
import { killable } from './signals.js';
import { warn } from './terminal.js';

/** From about this many links, planning takes long enough to say so. */
const MANY_LINKS = 10_000;

/** Call it before opening any output file. */
export function planAloud(scenario: Scenario, planner = plan): Plan {
  warnOfOffsets(scenario);
  const { nodes, links } = scenario.topology;
  if (links.length <= MANY_LINKS) return planner(scenario);
  process.stderr.write(`Planning for ${nodes.length} nodes.\n`);
  return killable(() => planner(scenario));
}

export function warnOfOffsets({ clock: { offsetsPpm, tolerancePpm } }: Scenario): void {
  const beyond = Object.entries(offsetsPpm).filter(([, ppm]) => Math.abs(ppm) > tolerancePpm);
  if (beyond.length === 0) return;
  const [[node, ppm]] = beyond;
  warn(
    `node ${JSON.stringify(node)} is at ${ppm} ppm, outside the ±${tolerancePpm} ppm that the plan ` +
      'holds for. Raise clock.tolerancePpm.',
  );
}

export function warnIfUncertified({ certified, reasons }: Plan): void {
  if (!certified) warn(['the plan is not certified.', ...reasons].join('\n  '));
}
