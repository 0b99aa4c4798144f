import { valueAt, type Draft, type Path } from '../draft.js';
import { ScenarioError } from '../error.js';
import { checkLimit } from '../limits.js';

export const isCcConfig = ({ data }: Draft): boolean =>
  valueAt(data, ['callisto']) !== undefined || Array.isArray(valueAt(data, ['topology', 1]));

const adjacency = ['topology', 1];
const gain = ['callisto', 'gain'];
const waitTime = ['callisto', 'waitTime'];

/**
 * Reads bittide-hardware's clock-control file. Its topology is a name, the nodes that each node
 * links to, and a tag. Only the lists count, because the name and the tag may be out of date.
 */
export function fromCcConfig({ data, placeOf }: Draft): Draft {
  const refuse = (path: Path, cause: string, remedy: string): never => {
    throw new ScenarioError(placeOf(path), cause, remedy);
  };
  const lists = valueAt(data, adjacency);
  if (!Array.isArray(lists) || !lists.every(Array.isArray)) {
    const remedy = 'Write it as ["name", [[1], [0]], {}], with one inner list for each node.';
    return refuse(adjacency, 'the topology of this cc-config has no adjacency list.', remedy);
  }
  checkLimit('nodes', lists.length, placeOf(adjacency));
  const ends = lists.flatMap((list: unknown[], from) =>
    list.map((to, at) => ({ from, to, path: [...adjacency, from, at] })),
  );

  const holdPolls = valueAt(data, waitTime) ?? undefined;
  if (holdPolls !== undefined && !isPollCount(holdPolls)) {
    const remedy = 'Write a whole number below 2^32, or null to have the wait planned.';
    return refuse(waitTime, 'callisto.waitTime is not a number of polls.', remedy);
  }
  return {
    data: {
      topology: { nodes: [...lists.keys()], links: ends.map(({ from, to }) => ({ from, to })) },
      ...(valueAt(data, gain) != null && { controller: { gain: valueAt(data, gain) } }),
    },
    holdPolls,
    placeOf: ([section, list, entry]) => {
      if (section === 'controller') return placeOf(list === 'holdS' ? waitTime : gain);
      const link = list === 'links' ? ends[Number(entry)] : undefined;
      return placeOf(link?.path ?? [...adjacency, entry]);
    },
  };
}

const isPollCount = (value: unknown): value is number =>
  typeof value === 'number' && value === value >>> 0;
