import type { Draft } from '../draft.js';
import { checkLimit } from '../limits.js';
import type { AtLine } from './text.js';

export interface ListedLink {
  readonly from: string;
  readonly to: string;
  readonly bothWays?: boolean;
  readonly latencyNs?: number;
}

/** The nodes and links of a topology file, each with the line that it came from. */
export class Listing {
  readonly #nodeLines = new Map<string, number>();
  readonly #links: { link: ListedLink; line: number }[] = [];
  readonly #offsets = new Map<string, { ppm: number; line: number }>();
  #oneWayLinks = 0;

  constructor(private readonly atLine: AtLine) {}

  /** Returns whether the node is new. */
  addNode(name: string, line: number): boolean {
    if (this.#nodeLines.has(name)) return false;
    checkLimit('nodes', this.#nodeLines.size + 1, this.atLine(line));
    this.#nodeLines.set(name, line);
    return true;
  }

  addLink(link: ListedLink, line: number): void {
    this.#oneWayLinks += link.bothWays ? 2 : 1;
    checkLimit('links', this.#oneWayLinks, this.atLine(line));
    this.addNode(link.from, line);
    this.addNode(link.to, line);
    this.#links.push({ link, line });
  }

  setOffset(node: string, ppm: number | undefined, line: number): void {
    if (ppm === undefined) this.#offsets.delete(node);
    else this.#offsets.set(node, { ppm, line });
  }

  toDraft(): Draft {
    const nodeLines = [...this.#nodeLines.values()];
    const topology = {
      nodes: [...this.#nodeLines.keys()],
      links: this.#links.map(({ link }) => link),
    };
    const offsetsPpm = Object.fromEntries([...this.#offsets].map(([node, { ppm }]) => [node, ppm]));
    return {
      data: this.#offsets.size > 0 ? { topology, clock: { offsetsPpm } } : { topology },
      placeOf: ([, list, entry]) => {
        if (list === 'nodes') return this.atLine(nodeLines[Number(entry)] ?? 1);
        if (list === 'links') return this.atLine(this.#links[Number(entry)]?.line ?? 1);
        return this.atLine(this.#offsets.get(String(entry))?.line ?? 1);
      },
    };
  }
}
