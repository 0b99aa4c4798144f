import type { Draft } from '../draft.js';
import { message, type Place, type ScenarioError } from '../error.js';
import { checkLimit } from '../limits.js';
import { figure, quoteLink } from '../wording.js';
import { settleCables, type Entry, type ListedLink } from './cables.js';

/** The nodes and links of a topology file, each with the place that it came from. */
export class Listing {
  readonly #nodes = new Map<string, Place>();
  readonly #entries: Entry[] = [];
  readonly #offsets = new Map<string, { ppm: number; place: Place }>();
  readonly #warnings = new Map<string, { place: Place; cause: string; more: number }>();
  #oneWayLinks = 0;
  #errorWithStamps?: ScenarioError;

  /** `start` stands for the file as a whole. */
  constructor(private readonly start: Place) {}

  /** Returns whether the node is new. */
  addNode(name: string, place: Place): boolean {
    if (this.#nodes.has(name)) return false;
    checkLimit('nodes', this.#nodes.size + 1, place);
    this.#nodes.set(name, place);
    return true;
  }

  addLink(link: ListedLink, place: Place): void {
    this.addNode(link.from, place);
    this.addNode(link.to, place);
    // Without ports, a link to itself is more likely a slip than a loopback, and is refused later.
    if (link.from === link.to && link.fromPort !== link.toPort) this.skipLoop(link, place);
    else {
      checkLimit('links', (this.#oneWayLinks += link.bothWays ? 2 : 1), place);
      this.#entries.push({ link, place });
    }
  }

  skipLoop(link: ListedLink, place: Place): void {
    const remedy = 'A loop has one clock at both ends, so it steers nothing. Check its ends.';
    this.warn(place, `${quoteLink(link)} joins a node to itself, and is left out`, remedy);
  }

  setOffset(node: string, ppm: number | undefined, place: Place): void {
    if (ppm === undefined) this.#offsets.delete(node);
    else this.#offsets.set(node, { ppm, place });
  }

  /** Warnings with one remedy are given once, and counted. `cause` has no full stop. */
  warn(place: Place, cause: string, remedy: string): void {
    const first = this.#warnings.get(remedy);
    if (first) first.more++;
    else this.#warnings.set(remedy, { place, cause, more: 0 });
  }

  refuseWithStamps(error: ScenarioError): void {
    this.#errorWithStamps ??= error;
  }

  /** `isMultigraph` tells that the file means its repeated edges, so that they need no warning. */
  toDraft(isMultigraph = false): Draft {
    const entries = settleCables(this.#entries, ({ link, place }) => {
      if (isMultigraph) return;
      const cause = `${quoteLink(link)} is given again, and is read as a parallel cable`;
      this.warn(
        place,
        cause,
        'Such cables get the ports #1, #2 and so on. If it is a slip, remove it.',
      );
    });
    const nodePlaces = [...this.#nodes.values()];
    const topology = { nodes: [...this.#nodes.keys()], links: entries.map(({ link }) => link) };
    const offsetsPpm = Object.fromEntries([...this.#offsets].map(([node, { ppm }]) => [node, ppm]));
    return {
      data: this.#offsets.size > 0 ? { topology, clock: { offsetsPpm } } : { topology },
      placeOf: ([, list, entry]) => {
        if (list === 'nodes') return nodePlaces[Number(entry)] ?? this.start;
        if (list === 'links') return entries[Number(entry)]?.place ?? this.start;
        return this.#offsets.get(String(entry))?.place ?? this.start;
      },
      errorWithStamps: this.#errorWithStamps,
      warnings: [...this.#warnings].map(([remedy, { place, cause, more }]) =>
        message(place, `${cause}${more > 0 ? ` (and ${figure(more)} more like it)` : ''}.`, remedy),
      ),
    };
  }
}
