import { buildShape, families, familyShape } from '../plant/families.js';
import type { Topology } from '../plant/network.js';
import { checkConnected } from './connectivity.js';
import { cableAdvice, lacksDirections } from './doubts.js';
import type { Draft, Path, PlaceOf } from './draft.js';
import { ScenarioError, type Place } from './error.js';
import { checkLimit } from './limits.js';
import { expandLinks, type Listed } from './links.js';
import type { ScenarioDocument } from './schema.js';
import { listOf, nearest, quote, suggest } from './wording.js';

const familyName = (text: string): string => text.split(':')[0].trim().toLowerCase();

/** Tells a family, with right or wrong sizes, from the path of a file. */
export const namesFamily = (text: string): boolean => families.has(familyName(text));

/** A remedy for a name that is neither a family nor a file. */
export const suggestFamily = (text: string): string =>
  suggest(familyName(text), [...families.keys()]);

export const unknownNode = (
  name: string,
  nodes: readonly string[],
  place: Place,
): ScenarioError => {
  const guess = name.length > 1 ? nearest(name, nodes) : undefined;
  const known = `The nodes are ${listOf(nodes.map(quote), 'and', 8)}.`;
  const remedy =
    guess === undefined ? `Use a node of the topology. ${known}` : `Did you mean ${quote(guess)}?`;
  return new ScenarioError(place, `there is no node ${quote(name)}.`, remedy);
};

/** The topology as one-way links, checked to be one network. */
export function buildTopology(document: ScenarioDocument, draft: Draft): Topology {
  const { topology, links, seed } = document;
  const at: PlaceOf = (path) => draft.placeOf(['topology', ...path]);
  if (typeof topology === 'string') return fromFamily(topology, links.latencyNs, seed, at([]));

  const mentions = firstMentions(topology, at);
  const built = {
    nodes: [...mentions.keys()],
    links: expandLinks(topology.links, links, (row) => at(['links', row])),
  };
  checkSize(built.nodes.length, built.links.length, at([]));
  checkConnected(
    built,
    (node) => at(mentions.get(node) ?? []),
    (remedy) => (lacksDirections(draft, document) ? cableAdvice(draft, built, remedy) : remedy),
  );
  return built;
}

function fromFamily(text: string, latencyNs: number, seed: number, place: Place): Topology {
  const shape = familyShape(
    text
      .toLowerCase()
      .replace(/ ?([:x×,]) ?/g, '$1')
      .trim(),
  );
  if (!shape) throw notAFamily(text, place);
  checkSize(shape.nodes, shape.links, place ?? text);
  const { size, from, to } = buildShape(shape, seed);
  const nodes = Array.from({ length: size }, (_, node) => String(node));
  const links = from.map((node, link) => ({ from: nodes[node], to: nodes[to[link]], latencyNs }));
  return { nodes, links };
}

function notAFamily(text: string, place: Place): ScenarioError {
  const name = familyName(text);
  const family = families.get(name);
  if (family) {
    const least = family.least.slice(0, family.defaults.length).join('x');
    const remedy = `Write ${family.usage} with whole numbers of at least ${least}, such as ${name}:${family.defaults.join('x')}.`;
    return new ScenarioError(place, `${quote(text)} does not give the sizes of a ${name}.`, remedy);
  }
  const remedy = /[./\\]/.test(name)
    ? 'Files cannot be opened here: list the links in the scenario, or open that file itself.'
    : suggestFamily(text);
  return new ScenarioError(place, `${quote(text)} is not a family.`, remedy);
}

function checkSize(nodes: number, links: number, place: Place): void {
  checkLimit('nodes', nodes, place);
  checkLimit('links', links, place);
  if (nodes < 2) {
    const cause = `the network has ${nodes === 1 ? 'only one node' : 'no nodes'}.`;
    throw new ScenarioError(place, cause, 'Give it at least two, with links between them.');
  }
}

/** The nodes in order, each with the path that first names it. */
function firstMentions({ nodes, links }: Listed, at: PlaceOf): Map<string, Path> {
  const mentions = new Map<string, Path>();
  nodes?.forEach((node, row) => {
    if (mentions.has(node)) {
      const cause = `node ${quote(node)} is listed twice.`;
      throw new ScenarioError(at(['nodes', row]), cause, 'Give each node a name of its own.');
    }
    mentions.set(node, ['nodes', row]);
  });
  links.forEach((link, row) => {
    for (const end of ['from', 'to'] as const) {
      if (mentions.has(link[end])) continue;
      if (nodes?.length) throw unknownNode(link[end], nodes, at(['links', row, end]));
      mentions.set(link[end], ['links', row, end]);
    }
  });
  return mentions;
}
