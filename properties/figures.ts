/** Numbers as a verdict words them. */

export const figure = (value: number): string =>
  String(Math.abs(value) >= 100 ? Math.round(value) : Number(value.toPrecision(3)));

export const count = (amount: number, noun: string): string =>
  `${figure(amount)} ${noun}${figure(amount) === '1' ? '' : 's'}`;
