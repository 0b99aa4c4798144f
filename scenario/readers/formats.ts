import { ScenarioError, type Place } from '../error.js';

export type Format = 'yaml' | 'dot' | 'table' | 'graphml' | 'gml' | 'edges';

const extensions: readonly [Format, RegExp][] = [
  ['dot', /\.(dot|gv)$/i],
  ['table', /\.(csv|tsv|tab)$/i],
  ['yaml', /\.(ya?ml|json)$/i],
  ['graphml', /\.graphml$/i],
  ['edges', /\.(edgelist|edges|ncol)$/i],
];

const tableHeader =
  /(^|[\t;,|]) {0,99}"?((from|source|src|local|side[ _]?a)[ _]?(node|device|host)?|start[ _]?(node|device|host)|(device|node|host)[ _]?a)"? {0,99}([\t;,|]|$)/im;

/** In this order: a later one might be found inside a file of an earlier kind. */
const openings: readonly [Format, RegExp][] = [
  ['graphml', /^\s*<[?!\w]/],
  ['yaml', /^topology:|"(topology|links|edges)" *:/m],
  ['dot', /^[ \t]*(strict\s+)?(di)?graph(\s*\{|\s+[^\s:=,;[][^\n{]{0,200}\s*\{)/im],
  ['gml', /(^|[ \t])graph\s*\[/m],
  ['table', tableHeader],
];

const edgeLine = /^[\w.-]+[ \t]+[\w.-]+([ \t]+(\{.*\}|[-+\d.e]+))?$/;

/** The extension decides. Without a known one, the start of the text does, if it can. */
export function formatOf(text: string, fileName = ''): Format | undefined {
  const start = text.slice(0, 16_384);
  // The geographers' GML, which is XML, has the same extension.
  if (/\.gml$/i.test(fileName) && !start.trimStart().startsWith('<')) return 'gml';
  const [format] =
    extensions.find(([, pattern]) => pattern.test(fileName)) ??
    openings.find(([, pattern]) => pattern.test(start)) ??
    [];
  if (format) return format;
  const lines = start.split('\n').map((line) => line.replace(/[#%].*/, '').trim());
  const edges = lines.filter(Boolean).slice(0, 20);
  return edges.length > 0 && edges.every((line) => edgeLine.test(line)) ? 'edges' : undefined;
}

export const formatList =
  'a scenario in YAML or JSON, Graphviz DOT, a CSV or TSV cabling table, NetBox cables, GraphML, GML, node-link JSON, an edge list, a containerlab topology and cc-config.json';

export const unknownFormat = (place: Place): ScenarioError =>
  new ScenarioError(place, 'this file is in no known format.', `The formats are ${formatList}.`);
