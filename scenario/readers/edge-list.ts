import type { Draft } from '../draft.js';
import { message, ScenarioError, type Place } from '../error.js';
import { pairKey } from '../link-names.js';
import { quote } from '../wording.js';
import { fromGraph, undirectedGuess, type GraphEdge } from './graph.js';
import type { AtLine } from './text.js';

/** One entry of a Python dictionary, whose value is quoted or a number. */
const entry = /[{,] ?['"]([^'"]{1,99})['"]: ?(?:'([^']*)'|"([^"]*)"|(?:np\.\w+\()?([-+\w.]+))/g;

/** Reads a line for each edge: two names, then perhaps a weight or NetworkX's attributes. */
export function readEdgeList(text: string, atLine: AtLine): Draft {
  const edges = text.split('\n').flatMap((line, at) => readEdge(line, atLine(at + 1)) ?? []);
  const draft = fromGraph({ nodes: [], edges, place: atLine(1) });
  const warnings = [...(draft.warnings ?? [])];
  const weighted = edges.find(({ attributes }) => attributes.at(0)?.[0] === '');
  if (weighted) {
    const remedy = "If it is a latency, write it as {'latencyNs': 300}.";
    warnings.push(message(weighted.place, 'what follows the two names is ignored.', remedy));
  }

  // The file does not say whether it is directed, but an undirected edge is written only once.
  const pairs = new Set(edges.map(({ source, target }) => pairKey({ from: source, to: target })));
  const isDirected = edges.some(
    ({ source, target }) => source !== target && pairs.has(pairKey({ from: target, to: source })),
  );
  const oneWay = edges.find(
    ({ source, target }) => !pairs.has(pairKey({ from: target, to: source })),
  );
  if (isDirected && !oneWay) return { ...draft, warnings };
  const warning = isDirected
    ? message(
        oneWay?.place,
        'this edge has no opposite, though others do, so the list is read as directed.',
        'Set links.bothWays to false to confirm, or to true if every edge is a two-way cable.',
      )
    : message(
        atLine(1),
        `${undirectedGuess}.`,
        'Set links.bothWays to true to confirm, or to false if each edge is a one-way link.',
      );
  return { ...draft, warnings, guess: { bothWays: !isDirected, warning } };
}

function readEdge(line: string, place: Place): GraphEdge | undefined {
  const [, names, dictionary = ''] = /^([^#{]*)(\{.*)?/.exec(line.replace(/^\s*%.*/, '')) ?? [];
  // A tuple such as `(0, 1)` is one name. Names may hold spaces if another mark separates them.
  const marked = names.trim().split(/[\t,;|](?![^(]{0,99}\))/);
  const cells = (marked.length > 1 ? marked : (names.match(/\([^()]*\)|\S+/g) ?? []))
    .map((cell) => cell.trim().replace(/^"(.*)"$/, '$1'))
    .filter(Boolean);
  if (cells.length === 0 && !dictionary) return undefined;
  const [source, target, ...rest] = cells;
  if (cells.length < 2 || rest.some((cell) => dictionary || Number.isNaN(Number(cell)))) {
    throw new ScenarioError(
      place,
      `${quote(line.trim())} is not an edge.`,
      'Write two names, then perhaps numbers or {attributes}. If names have spaces, put a tab between them.',
    );
  }
  const attributes = [...dictionary.matchAll(entry)].map(
    ([, name, ...values]) => [name, values.join('').replace(/^None$/, '')] as const,
  );
  return {
    source,
    target,
    directed: true,
    attributes: rest.length > 0 ? [['', rest[0]]] : attributes,
    place,
  };
}
