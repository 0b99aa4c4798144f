import type { Plan } from '../planner/index.js';
import type { Scenario } from '../scenario/index.js';
import { warn } from './terminal.js';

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
