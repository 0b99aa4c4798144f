import { isAlias, isMap, isNode, isScalar, isSeq, type Node, type YAMLMap } from 'yaml';
import { isMapping } from '../draft.js';
import { ScenarioError, type Place } from '../error.js';
import { checkLimit } from '../limits.js';
import { PER_NODE_KEYS } from '../per-node.js';
import { quote } from '../wording.js';

/** Names the line that holds a position in the text. */
export type AtOffset = (offset: number) => Place;

/** Under these keys a value is a node's name, as it is spelt: `01`, `1.10` and `true` stay text. */
const nameKeys = new Set<string | undefined>(['from', 'to', 'node', 'nodes', 'fromPort', 'toPort']);

/** Under these, every key is a node's name, even `from` or `to`. */
const perNodeKeys = new Set<string | undefined>(PER_NODE_KEYS.map((key) => key.split('.')[1]));

/** Turns parsed YAML into plain data in one pass, counting what its aliases stand for. */
export function toData(root: unknown, rootHolder: string | undefined, atOffset: AtOffset): unknown {
  const anchors = new Map<string, { value: unknown; size: number }>();
  let values = 0;
  let aliasedValues = 0;
  const at = (node: Node): Place => atOffset(node.range?.[0] ?? 0);

  function convert(node: unknown, holder: string | undefined): unknown {
    if (!isNode(node)) return null;
    if (isAlias(node)) {
      const anchor = anchors.get(node.source);
      if (!anchor) {
        const cause = `the alias ${quote(`*${node.source}`)} has no finished anchor before it.`;
        throw new ScenarioError(at(node), cause, 'Define the anchor first, or put text in quotes.');
      }
      values += anchor.size;
      aliasedValues += anchor.size;
      checkLimit('aliasedValues', aliasedValues, at(node));
      return anchor.value;
    }
    const before = values++;
    const value = valueOf(node, holder);
    if (node.anchor) anchors.set(node.anchor, { value, size: values - before });
    return value;
  }

  function valueOf(node: Node, holder: string | undefined): unknown {
    if (isMap(node)) return mappingOf(node, holder);
    if (isSeq(node)) return node.items.map((item) => convert(item, holder));
    if (!isScalar(node)) return null;
    return nameKeys.has(holder) && node.value !== null ? node.source : node.value;
  }

  function mappingOf(map: YAMLMap, holder: string | undefined): unknown {
    const entries = new Map<string, unknown>();
    let merged = {};
    for (const { key, value } of map.items) {
      const name = isScalar(key) ? String(convert(key, undefined)) : '';
      if (entries.has(name)) {
        const cause = `the key ${quote(name)} is given twice.`;
        throw new ScenarioError(at(isNode(key) ? key : map), cause, 'Keep one, or join the two.');
      }
      const data = convert(value, perNodeKeys.has(holder) ? undefined : name);
      const sources: unknown[] = name === '<<' ? [data].flat() : [];
      if (sources.length > 0 && sources.every(isMapping)) {
        merged = sources.reduce((first, next) => ({ ...next, ...first }), merged);
      } else entries.set(name, data);
    }
    return { ...merged, ...Object.fromEntries(entries) };
  }

  return convert(root, rootHolder);
}
