import { timeUnits } from './readers/quantity.js';

/** Each unit that a key may end in, in lower case, with its power of ten. */
const kinds: readonly ReadonlyMap<string, number>[] = [
  timeUnits,
  new Map(Object.entries({ hz: 0, khz: 3, mhz: 6, ghz: 9 })),
  new Map(Object.entries({ ppt: -6, ppb: -3, ppm: 0, percent: 4, '%': 4 })),
  new Map(Object.entries({ frames: 0, frame: 0 })),
  new Map(Object.entries({ bits: 0, bit: 0 })),
];

/** What to write for a value with a unit, such as `0.2 ms`, under a key such as `pollUs`. */
export function inUnitOfKey(text: string, key: string): number | undefined {
  const [, digits, written = ''] = /^([-+±]?[\d.]+(?:e[-+]?\d+)?) ?([\p{L}%]+)$/iu.exec(text) ?? [];
  const unit = written.toLowerCase().replace(/[µμ]/, 'u');
  const keyUnit = /(?:^|[A-Z])[a-z]*$/.exec(key)?.[0].toLowerCase() ?? '';
  for (const units of kinds) {
    const [given, wanted] = [units.get(unit), units.get(keyUnit)];
    if (given === undefined || wanted === undefined) continue;
    const value = Number(digits.replace('±', '')) * 10 ** (given - wanted);
    return Number.isFinite(value) ? Number(value.toPrecision(12)) : undefined;
  }
  return undefined;
}
