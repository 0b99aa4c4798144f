import type { Link, Topology } from '../plant/network.js';

export type Ends = Pick<Link, 'from' | 'to' | 'fromPort' | 'toPort'>;

/** A node, or one of its sockets: `a` or `a:p1`. */
export const endName = (node: string, port?: string): string =>
  port === undefined ? node : `${node}:${port}`;

/** A name for each link, such as `a -> b` or `a:p1 -> b:p2`. A name that repeats ends in `(2)`. */
export function linkNames({ links }: { readonly links: readonly Ends[] }): string[] {
  const counts = new Map<string, number>();
  return links.map(({ from, to, fromPort, toPort }) => {
    const name = `${endName(from, fromPort)} -> ${endName(to, toPort)}`;
    const count = (counts.get(name) ?? 0) + 1;
    counts.set(name, count);
    return count === 1 ? name : `${name} (${count})`;
  });
}

/** The same, for a page or a plot. */
export const drawnLinkNames = (topology: Topology): string[] =>
  linkNames(topology).map((name) => name.replace(' -> ', ' → '));

export const isLabelled = ({ fromPort, toPort }: Ends): boolean =>
  (fromPort ?? toPort) !== undefined;

/** No name holds a control character, so this is unique to the pair of nodes. */
export const pairKey = ({ from, to }: Ends): string => `${from}\n${to}`;

/** The same in either direction. */
export const cableKey = ({ from, to }: Ends): string =>
  pairKey(from < to ? { from, to } : { from: to, to: from });

/** Unique to the pair of sockets. */
export const linkKey = (link: Ends): string =>
  `${pairKey(link)}\n${link.fromPort ?? ''}\n${link.toPort ?? ''}`;

/** The other direction of the same cable. */
export const opposite = ({ from, to, fromPort, toPort }: Ends): Ends =>
  endsOf({ from: to, to: from, fromPort: toPort, toPort: fromPort });

/** Just the ends, with no key for a port that has no label. */
export const endsOf = ({ from, to, fromPort, toPort }: Ends): Ends => ({
  from,
  to,
  ...(fromPort !== undefined && { fromPort }),
  ...(toPort !== undefined && { toPort }),
});
