import type { Place } from '../error.js';
import { checkLimit, limits } from '../limits.js';
import type { AtLine } from './text.js';

/**
 * Parsing a file that is past the limits takes many seconds. A census refuses it first, from the
 * links that one quick pass can see. What it overlooks is still counted when the file is read.
 */
export class Census {
  readonly #nodes = new Set<string>();
  #links = 0;

  count(oneWayLinks: number, ends: readonly (string | undefined)[], place: () => Place): void {
    this.#links += oneWayLinks;
    for (const end of ends) if (end) this.#nodes.add(end);
    if (this.#nodes.size <= limits.nodes && this.#links <= limits.links) return;
    checkLimit('nodes', this.#nodes.size, place());
    checkLimit('links', this.#links, place());
  }
}

/** A comment, a fault, or a receiver: the value of `to`, or a number in a cc-config's lists. */
const yamlEntry =
  /#.*|\b(atS|afterBootS)"?:|\bto"?:[ \t]*["']?([^\n,}"'#]+)|[[,]\s*(\d+)(?=\s*[,\]])/g;

export function checkYamlSize(text: string, atLine: AtLine): void {
  const census = new Census();
  let faults = 0;
  for (const { 1: faultTime, 2: to, 3: listed, index } of text.matchAll(yamlEntry)) {
    const place = (): Place => atLine(lineAt(text, index));
    if (faultTime && ++faults > limits.faults) checkLimit('faults', faults, place());
    const receiver = to || listed;
    if (receiver) census.count(1, [receiver.trim()], place);
  }
}

/** A comment or an attribute list, or else a name with the operator after it, if it has one. */
const dotWord =
  /\/\/.*|#.*|\/\*[^]*?(?:\*\/|$)|\[[^\]]*|(?:"([^"]*)"|([\w.\u0080-\uffff]+))(?:\s*(-[->])\s*(?="([^"]*)"|([\w.\u0080-\uffff]+)))?/g;

export function checkDotSize(text: string, atLine: AtLine): void {
  const census = new Census();
  const undirectedLinks = /\b(dir|strict)\b/i.test(text) ? 1 : 2;
  for (const match of text.matchAll(dotWord)) {
    const [, quotedTail, tail, operator, quotedHead, head] = match;
    if (!operator) continue;
    const ends = [quotedTail || tail, quotedHead || head];
    census.count(operator === '--' ? undirectedLinks : 1, ends, () =>
      atLine(lineAt(text, match.index)),
    );
  }
}

const lineAt = (text: string, offset: number): number => text.slice(0, offset).split('\n').length;
