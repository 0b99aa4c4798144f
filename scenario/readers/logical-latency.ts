import { ScenarioError, type Place } from '../error.js';
import { quote } from '../wording.js';
import type { Listing } from './listing.js';
import { readQuantity } from './quantity.js';

const units = new Map(['frames', 'frame', 'ticks', 'cycles'].map((unit) => [unit, 0]));

/** Reads a link's logical latency. One that cannot be read stops only a network that has stamps. */
export function readLogicalLatency(
  text: string | undefined,
  listing: Listing,
  place: Place,
): number | undefined {
  if (!text) return undefined;
  try {
    return wholeFrames(text, place);
  } catch (error) {
    if (!(error instanceof ScenarioError)) throw error;
    listing.refuseWithStamps(error);
    return undefined;
  }
}

function wholeFrames(text: string, place: Place): number {
  const frames = readQuantity(text, { units, unit: 'frames' }, place);
  // A spreadsheet shows 123456789012 as 1.23457E+11, and saves what it shows.
  const [, digits] = /^\D?([\d.,]+)e/i.exec(text) ?? [];
  const isRounded = digits && digits.replace(/\D/g, '').length < String(Math.abs(frames)).length;
  if (Number.isSafeInteger(frames) && !isRounded) return frames;
  throw new ScenarioError(
    place,
    `the logical latency ${quote(text)} is not an exact number of frames.`,
    'Write a whole number below 2^53, with all of its digits.',
  );
}
