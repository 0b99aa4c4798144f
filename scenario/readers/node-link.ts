import { isMapping, valueAt, type Draft, type Path } from '../draft.js';
import { ScenarioError } from '../error.js';
import { fromGraph } from './graph.js';

/** NetworkX has written `edges` since version 3.6, and `links` before, as D3 does. */
const edgeKey = (data: unknown): string | undefined =>
  ['edges', 'links'].find((key) => Array.isArray(valueAt(data, [key])));

export function isNodeLink({ data }: Draft): boolean {
  const key = edgeKey(data);
  if (key === undefined || valueAt(data, ['topology']) !== undefined) return false;
  return [[key, 0, 'source'], ['directed']].some((path) => valueAt(data, path) !== undefined);
}

/** A node of a grid is a tuple, which JSON holds as a list. */
function textOf(value: unknown): string | undefined {
  if (Array.isArray(value)) return `(${value.map(textOf).join(', ')})`;
  return ['string', 'number', 'boolean'].includes(typeof value) ? String(value) : undefined;
}

const attributesOf = (item: unknown): [string, string][] =>
  Object.entries(isMapping(item) ? item : {}).map(([name, value]) => [name, textOf(value) ?? '']);

/** Reads the node-link JSON of NetworkX and D3. */
export function fromNodeLink({ data, placeOf }: Draft): Draft {
  const refuse = (path: Path, cause: string, remedy: string): never => {
    throw new ScenarioError(placeOf(path), cause, remedy);
  };
  const key = edgeKey(data) ?? 'edges';
  const [listed, directed] = [valueAt(data, ['nodes']) ?? [], valueAt(data, ['directed']) ?? false];
  if (!Array.isArray(listed))
    return refuse(['nodes'], '"nodes" is not a list.', 'Write a list, such as [{ "id": "a" }].');
  if (typeof directed !== 'boolean')
    return refuse(['directed'], '"directed" is unclear.', 'Write true or false.');

  const nodes = listed.map((node: unknown, at) => ({
    id: textOf(valueAt(node, ['id']) ?? valueAt(node, ['name']) ?? node) ?? String(at),
    attributes: attributesOf(node),
    place: placeOf(['nodes', at]),
  }));
  const items = valueAt(data, [key]) as unknown[];
  const ends = items.flatMap((edge) => [valueAt(edge, ['source']), valueAt(edge, ['target'])]);
  // D3, and NetworkX before version 2, name a node by its place in the list.
  const ids = new Set(nodes.map(({ id }) => id));
  const areIndices =
    ends.every((end) => typeof end === 'number' && end in nodes) &&
    ends.some((end) => !ids.has(String(end)));

  const edges = items.map((edge, at) => {
    const [source, target] = ['source', 'target'].map((end) => {
      const value = valueAt(edge, [end]);
      const id = areIndices ? nodes[value as number].id : textOf(value);
      return id ?? refuse([key, at], `this edge has no ${end}.`, `Add "${end}", with a node's id.`);
    });
    return { source, target, directed, attributes: attributesOf(edge), place: placeOf([key, at]) };
  });
  const isMultigraph = valueAt(data, ['multigraph']) === true;
  const directionRemedy =
    valueAt(data, ['directed']) == null ? 'Add "directed": false, or true.' : undefined;
  return fromGraph({ nodes, edges, isMultigraph, directionRemedy, place: placeOf([]) });
}
