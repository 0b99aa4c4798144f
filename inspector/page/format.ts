import type { Fault } from '../../plant/network.js';
import type { Upset } from '../../properties/result-types.js';
import { endName } from '../../scenario/link-names.js';

/** With a true minus sign, and a dash where there is no value. */
export function decimal(value: number, digits = 0): string {
  if (!Number.isFinite(value)) return '–';
  const size = Math.abs(value).toFixed(digits);
  const grouped = size.replace(/^\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ','));
  return value < 0 && Number(size) > 0 ? `−${grouped}` : grouped;
}

/** A difference, which always has its sign. */
export const signed = (value: number, digits = 0): string =>
  decimal(value, digits).replace(/^(?=\d)(?!0(\.0*)?$)/, '+');

/** The unit never wraps to a line of its own. */
export const seconds = (timeS: number): string => `${decimal(timeS, 4)}\u00a0s`;

export const counted = (amount: number, noun: string): string =>
  `${decimal(amount)} ${noun}${amount === 1 ? '' : 's'}`;

export const upsetCause = ({ cause }: Upset): string => cause.replaceAll(' -> ', ' → ');

export const upsetSpan = ({ fromS, toS }: Upset): string =>
  `from ${seconds(fromS)} ${toS === null ? 'on' : `to ${seconds(toS)}`}`;

export function faultName(fault: Fault): string {
  if ('node' in fault) return `${fault.kind} ${fault.node}`;
  const { kind, from, to, fromPort, toPort, bothWays } = fault;
  return `${kind} ${endName(from, fromPort)} ${bothWays ? '↔' : '→'} ${endName(to, toPort)}`;
}

/** Cut in the middle, because names in one network tend to differ at their ends. */
export function shortened(name: string, most: number): string {
  const letters = [...name];
  if (letters.length <= most) return name;
  const head = Math.floor((most - 1) / 3);
  return [
    ...letters.slice(0, head),
    '…',
    ...letters.slice(letters.length - (most - 1 - head)),
  ].join('');
}
