import { ScenarioError, type Place } from './error.js';
import { figure } from './wording.js';

/** The most that an input may ask for. Each is well above real use, and listed in the manual. */
export const limits = {
  fileBytes: 16 * 2 ** 20,
  /** Words, punctuation marks and line ends. A parser's memory grows with these, not with bytes. */
  tokens: 3_000_000,
  /** Levels of collections, or of subgraphs. */
  nesting: 32,
  /** Values that YAML aliases stand for, once they are expanded. */
  aliasedValues: 1_000_000,
  nodes: 100_000,
  /** One-way links. */
  links: 500_000,
  faults: 10_000,
  /** Faults, counting each of their repeats. */
  strikes: 100_000,
  nameLength: 200,
  /** The length of a run, and any time within it. */
  timeS: 1_000_000,
  /** Polls of all nodes in a run of a given duration. */
  updates: 1e13,
  /** The nodes, times the polls that the longest link is long. The plant remembers each. */
  pollsInFlight: 10_000_000,
  /** Any offset, tolerance, drift or correction. */
  ppm: 10_000,
  /** All the drifts of one node, added up. */
  totalDriftPpm: 100_000,
  pollFrames: 2 ** 30,
} as const;

const counted = {
  fileBytes: ['bytes in the file', 'Check that this is the right file, or use a family.'],
  tokens: ['words and marks in the file', 'List the links in a CSV file, or use a family.'],
  nesting: ['levels of nesting', 'Look for brackets that are never closed, or nest less deeply.'],
  aliasedValues: ['values behind aliases', 'Use fewer aliases inside other aliases.'],
  nodes: ['nodes', 'Use a smaller network.'],
  links: ['one-way links', 'Use a smaller or sparser network.'],
  faults: ['faults', 'Split them over several scenarios.'],
  strikes: ['faults with their repeats', 'Lower times.'],
  pollsInFlight: [
    'polls in flight on the links',
    'Raise controller.pollUs, or shorten the longest link.',
  ],
  updates: ['polls in the run', 'Shorten durationS, or raise controller.pollUs.'],
} as const;

/** Refuses a count that is past its limit. */
export function checkLimit(limit: keyof typeof counted, count: number, place: Place): void {
  if (count <= limits[limit]) return;
  const [things, remedy] = counted[limit];
  const cause = `there are more than ${figure(limits[limit])} ${things}, which is the limit.`;
  throw new ScenarioError(place, cause, remedy);
}
