import { isMapping, valueAt, type Draft, type Path } from '../draft.js';
import { ScenarioError } from '../error.js';
import { endsOf } from '../link-names.js';
import { quote } from '../wording.js';
import { unknownNode } from '../topology.js';
import { Listing } from './listing.js';

const [nodesPath, linksPath] = [
  ['topology', 'nodes'],
  ['topology', 'links'],
];

export function isContainerlab({ data }: Draft): boolean {
  const links = valueAt(data, linksPath);
  if (!Array.isArray(links)) return isMapping(valueAt(data, nodesPath));
  return links.some((link) => valueAt(link, ['endpoints']) ?? valueAt(link, ['endpoint']));
}

/** These ends are on the machine that runs the lab. */
const outside = ['host', 'mgmt-net', 'macvlan'];

const textOf = (value: unknown): string | undefined =>
  typeof value === 'string' || typeof value === 'number' ? String(value).normalize() : undefined;

/** An end is `node:interface`, or a mapping with those two keys. */
function readEnd(end: unknown): (string | undefined)[] {
  if (typeof end !== 'string')
    return ['node', 'interface'].map((key) => textOf(valueAt(end, [key])));
  const [node, ...port] = end.normalize().split(':');
  return [node.trim() || undefined, port.join(':').trim() || undefined];
}

/** Reads a containerlab topology. Each of its links is a two-way cable. */
export function fromContainerlab({ data, placeOf }: Draft): Draft {
  const listing = new Listing(placeOf(['topology']));
  const declared = valueAt(data, nodesPath);
  const names = Object.keys(isMapping(declared) ? declared : {});
  const nodes = new Set(names.map((name) => name.normalize()));
  const links = valueAt(data, linksPath);

  const cables = (Array.isArray(links) ? links : []).flatMap((link: unknown, row) => {
    const path: Path = [...linksPath, row];
    const [place, ends] = [placeOf(path), valueAt(link, ['endpoints'])];
    const [[from, fromPort] = [], [to, toPort] = [], extra] = Array.isArray(ends)
      ? ends.map(readEnd)
      : [];
    const leavesLab = [from, to].some((node = '') => outside.includes(node) && !nodes.has(node));
    if (leavesLab || valueAt(link, ['endpoint'])) {
      listing.warn(
        place,
        'this link leaves the lab, and is left out',
        'Only a link between two nodes steers a clock.',
      );
      return [];
    }
    if (from === undefined || to === undefined || extra) {
      throw new ScenarioError(
        place,
        'this link does not have two ends.',
        'Write endpoints: ["a:eth1", "b:eth1"].',
      );
    }
    const unknown = [from, to].find((node) => nodes.size > 0 && !nodes.has(node));
    if (unknown !== undefined) throw unknownNode(unknown, [...nodes], place);
    return [{ link: { ...endsOf({ from, to, fromPort, toPort }), bothWays: true }, place }];
  });

  const cabled = new Set(cables.flatMap(({ link }) => [link.from, link.to]));
  for (const name of names) {
    const [node, place] = [name.normalize(), placeOf([...nodesPath, name])];
    // Every node is on the lab's management network, and many are on no other.
    if (cables.length > 0 && !cabled.has(node)) {
      listing.warn(
        place,
        `${quote(node)} has no link, and is left out`,
        'If it has a clock to steer, give it a link.',
      );
      continue;
    }
    listing.addNode(node, place);
    if (textOf(valueAt(declared, [name, 'kind']))?.endsWith('bridge')) {
      listing.warn(
        place,
        `the bridge ${quote(node)} is read as a node`,
        'If it has no clock, link the nodes around it directly.',
      );
    }
  }
  for (const { link, place } of cables) listing.addLink(link, place);
  return listing.toDraft();
}
