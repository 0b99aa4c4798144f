import type { Draft } from '../draft.js';
import { ScenarioError } from '../error.js';
import { unknownFormat } from './formats.js';
import { parseGml, type Pair } from './gml-syntax.js';
import { asDrawn, fromGraph, type GraphEdge } from './graph.js';
import type { AtLine } from './text.js';

const all = (list: readonly Pair[], key: string): Pair[] => list.filter((pair) => pair.key === key);
const valueOf = ({ list }: Pair, key: string): string | undefined => all(list, key).at(0)?.value;
const isSet = (pair: Pair, key: string): boolean => /^(1|true)$/i.test(valueOf(pair, key) ?? '');

const attributesOf = ({ list }: Pair): [string, string][] =>
  list.map(({ key, value = '' }) => [key, value]);

function required(pair: Pair, key: string): string {
  const value = valueOf(pair, key);
  if (value !== undefined) return value;
  throw new ScenarioError(
    pair.place,
    `this ${pair.key} has no ${key}.`,
    `Add one, as in "${key} 0".`,
  );
}

/** Reads the Graph Modelling Language. */
export function readGml(text: string, atLine: AtLine): Draft {
  const top = parseGml(text, atLine);
  const [graph, second] = all(top, 'graph') as (Pair | undefined)[];
  if (!graph) throw unknownFormat(atLine(1));
  if (second) {
    throw new ScenarioError(
      second.place,
      'a second graph starts here.',
      'Keep one graph in a file.',
    );
  }
  const isYed = all(top, 'Creator').some(({ value }) => value === 'yFiles');
  const directed = isSet(graph, 'directed');

  const nodes = all(graph.list, 'node')
    .filter((node) => !isSet(node, 'isGroup'))
    .map((node) => ({
      id: required(node, 'id'),
      attributes: attributesOf(node),
      place: node.place,
    }));
  const edges = all(graph.list, 'edge').map((pair): GraphEdge => {
    const [source, target] = [required(pair, 'source'), required(pair, 'target')];
    const edge = { source, target, directed, attributes: attributesOf(pair), place: pair.place };
    const graphics = all(pair.list, 'graphics').at(0);
    if (!isYed || !graphics) return edge;
    const hasArrow = (key: string, end: string): boolean =>
      (valueOf(graphics, key) ?? 'none') !== 'none' ||
      [end, 'both'].includes(valueOf(graphics, 'arrow') ?? '');
    return asDrawn(edge, hasArrow('sourceArrow', 'first'), hasArrow('targetArrow', 'last'));
  });
  const isMultigraph = isSet(graph, 'multigraph');
  return { ...fromGraph({ nodes, edges, isMultigraph, place: graph.place }), mayBeCables: isYed };
}
