import type { Fault } from '../../plant/network.js';

/** With a true minus sign, and a dash where there is no value. */
export function decimal(value: number, digits = 0): string {
  if (!Number.isFinite(value)) return '–';
  const size = Math.abs(value).toFixed(digits);
  const grouped = size.replace(/^\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ','));
  return value < 0 && Number(size) > 0 ? `−${grouped}` : grouped;
}

/** The unit never wraps to a line of its own. */
export const seconds = (timeS: number): string => `${decimal(timeS, 4)}\u00a0s`;

export const counted = (amount: number, noun: string): string =>
  `${decimal(amount)} ${noun}${amount === 1 ? '' : 's'}`;

export const linkName = ({ from, to }: { from: string; to: string }): string => `${from} → ${to}`;

export const faultName = (fault: Fault): string =>
  `${fault.kind} ${'node' in fault ? fault.node : linkName(fault)}`;
