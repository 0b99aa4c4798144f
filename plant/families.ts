import type { Graph } from './graph.js';
import * as shapes from './shapes.js';

interface Family {
  /** How it is written, such as `tree:DEPTHxCHILDREN`. */
  readonly usage: string;
  /** The sizes that the bare name stands for. */
  readonly defaults: readonly number[];
  /** The least value of each size. Its length is the most sizes that may be given. */
  readonly least: readonly number[];
  /** How few sizes may be given, if some may be left out. */
  readonly fewest?: number;
  readonly shape: (...sizes: number[]) => shapes.Shape;
}

const sized = (usage: string, size: number, least: number, shape: Family['shape']): Family => ({
  usage,
  defaults: [size],
  least: [least],
  shape,
});

const lattice = (usage: string, defaults: number[], wraps: boolean): Family => ({
  usage,
  defaults,
  least: [1, 1, 1, 1, 1, 1],
  fewest: 2,
  shape: (...sides) => shapes.lattice(sides, wraps),
});

/** Sizes have the meaning and order that they have in bittide-hardware. */
const table: readonly Family[] = [
  sized('complete:NODES', 8, 2, (nodes) => shapes.dumbbell(0, nodes, 0)),
  sized('line:NODES', 8, 2, (nodes) => shapes.lattice([nodes], false)),
  sized('ring:NODES', 8, 2, (nodes) => shapes.lattice([nodes], true)),
  sized('oneway-ring:NODES', 8, 2, shapes.onewayRing),
  sized('star:LEAVES', 7, 1, (leaves) => shapes.tree(1, leaves)),
  lattice('grid:ROWSxCOLUMNS', [3, 4], false),
  lattice('torus:ROWSxCOLUMNS', [4, 4], true),
  sized('hypercube:DIMENSIONS', 3, 1, shapes.hypercube),
  sized('hourglass:CLIQUE', 4, 1, (clique) => shapes.dumbbell(0, clique, clique)),
  sized('random:NODES', 12, 2, shapes.random),
  sized('diamond:NODES', 4, 4, shapes.diamond),
  {
    usage: 'tree:DEPTHxCHILDREN',
    defaults: [2, 2],
    least: [1, 1],
    fewest: 1,
    shape: (depth, children = 2) => shapes.tree(depth, children),
  },
  {
    usage: 'dumbbell:BARxLEFTxRIGHT',
    defaults: [2, 3, 3],
    least: [0, 0, 0],
    fewest: 1,
    shape: (bar, left = 3, right = left) => shapes.dumbbell(bar, left, right),
  },
  {
    usage: 'pendulum:LENGTHxWEIGHT',
    defaults: [3, 4],
    least: [0, 1],
    fewest: 1,
    shape: (length, weight = 4) => shapes.dumbbell(length, 0, weight),
  },
  {
    usage: 'beads:COUNTxDISTANCExWEIGHT',
    defaults: [3, 1, 3],
    least: [1, 0, 1],
    fewest: 1,
    shape: (count, distance = 1, weight = 3) => shapes.beads(count, distance, weight),
  },
];

export const families: ReadonlyMap<string, Family> = new Map(
  table.map((family) => [family.usage.split(':')[0], family]),
);

/** The shape that a name such as `torus:4x4` stands for, if the family has those sizes. */
export function familyShape(text: string): shapes.Shape | undefined {
  const [, name = '', list] = /^([a-z-]+)(?::(\d+(?:[x×,]\d+)*))?$/.exec(text) ?? [];
  const family = families.get(name);
  if (!family) return undefined;
  const { defaults, least, fewest = least.length, shape } = family;
  const sizes = list ? list.split(/\D/).map(Number) : defaults;
  const fits = sizes.length >= fewest && sizes.every((size, at) => size >= least[at]);
  return fits ? shape(...sizes) : undefined;
}

/** Builds a shape, without repeated links or self-loops. Only `random` uses the seed. */
export function buildShape({ nodes, pairs }: shapes.Shape, seed: number): Graph {
  const distinct = new Set(pairs(seed).flatMap(([a, b]) => (a === b ? [] : [a * nodes + b])));
  return {
    size: nodes,
    from: Array.from(distinct, (pair) => Math.floor(pair / nodes)),
    to: Array.from(distinct, (pair) => pair % nodes),
  };
}
