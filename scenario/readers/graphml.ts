import type { XmlElement } from '@rgrove/parse-xml';
import type { Draft } from '../draft.js';
import { ScenarioError } from '../error.js';
import { checkLimit } from '../limits.js';
import { quote } from '../wording.js';
import { unknownFormat } from './formats.js';
import { meaningful } from './graph-attributes.js';
import { asDrawn, fromGraph, type GraphEdge, type GraphNode } from './graph.js';
import type { AtLine } from './text.js';
import { children, readXml, tagOf } from './xml.js';
import { drawnLabels, readDrawing } from './yed.js';

/** Reads GraphML. A node that holds a graph is a group: only the nodes inside it count. */
export function readGraphml(text: string, atLine: AtLine): Draft {
  const { root, at } = readXml(text, atLine);
  if (tagOf(root) !== 'graphml') throw unknownFormat(at(root));
  const refuse = (element: XmlElement, cause: string, remedy: string): never => {
    throw new ScenarioError(at(element), cause, remedy);
  };
  const required = (element: XmlElement, name: string): string =>
    element.attributes[name] ??
    refuse(element, `this ${tagOf(element)} has no ${name}.`, `Give it ${name}="…".`);

  const drawing = readDrawing(root);
  const keys = children(root, 'key');
  const keyNames = new Map(keys.map(({ attributes }) => [attributes.id, attributes['attr.name']]));
  const pair = (key: string, { text }: XmlElement): [string, string] => [
    keyNames.get(key) ?? key,
    text,
  ];
  const [nodeDefaults, edgeDefaults] = ['node', 'edge'].map((owner) =>
    meaningful(
      keys
        .filter(({ attributes }) => [owner, 'all', undefined].includes(attributes.for))
        .flatMap((key) =>
          children(key, 'default').map((value) => pair(required(key, 'id'), value)),
        ),
    ),
  );
  const dataOf = (element: XmlElement): [string, string][] =>
    children(element, 'data').map((data) => pair(required(data, 'key'), data));

  const nodes: GraphNode[] = [];
  const edges: GraphEdge[] = [];
  const groups = new Set<string>();

  function readEdge(element: XmlElement, isDirected: boolean): GraphEdge {
    const { directed, sourceport = '', targetport = '' } = element.attributes;
    const edge = {
      source: required(element, 'source'),
      target: required(element, 'target'),
      directed: directed ? /^(true|1)$/i.test(directed) : isDirected,
      attributes: [
        ...dataOf(element),
        ...(drawing.isLive ? [] : Object.entries({ sourceport, targetport })),
        ...edgeDefaults,
      ],
      place: at(element),
    };
    const arrows = drawing.arrowsOf(element);
    return arrows ? asDrawn(edge, ...arrows) : edge;
  }

  function readGraph(graph: XmlElement, depth: number): void {
    checkLimit('nesting', depth, at(graph));
    for (const element of children(graph)) {
      const [tag, inner] = [tagOf(element), children(element, 'graph')];
      if (tag === 'hyperedge') {
        refuse(element, 'a hyperedge is not a cable.', 'Replace it by edges with two ends each.');
      } else if (tag === 'edge') {
        edges.push(readEdge(element, graph.attributes.edgedefault === 'directed'));
      } else if (tag === 'node' && inner.length > 0) groups.add(required(element, 'id'));
      else if (tag === 'node') {
        const labels = drawnLabels(element).map((text) => ['label', text] as const);
        const attributes = [...dataOf(element), ...labels, ...nodeDefaults];
        nodes.push({ id: required(element, 'id'), attributes, place: at(element) });
      }
      for (const subgraph of inner) readGraph(subgraph, depth + 1);
    }
  }

  const [graph, second] = children(root, 'graph') as (XmlElement | undefined)[];
  if (second) refuse(second, 'a second graph starts here.', 'Keep one graph in a file.');
  if (graph) readGraph(graph, 0);
  for (const { source, target, place } of edges) {
    const group = [source, target].find((id) => groups.has(id));
    if (group === undefined) continue;
    const cause = `this edge ends at the group ${quote(group)}.`;
    throw new ScenarioError(place, cause, 'Draw it to a node inside the group.');
  }
  const isUnstated =
    !graph?.attributes.edgedefault &&
    !drawing.isYed &&
    children(graph ?? root, 'edge').some(({ attributes }) => !attributes.directed);
  const guess = 'Give the graph edgedefault="undirected" or "directed".';
  return {
    ...fromGraph({
      nodes,
      edges,
      place: at(root),
      directionRemedy: isUnstated ? guess : undefined,
    }),
    mayBeCables: drawing.isYed,
  };
}
