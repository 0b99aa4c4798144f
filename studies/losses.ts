/** The things that a network can lose, one at a time. */
import { strikes, type Link, type LinkFault, type Topology } from '../plant/network.js';
import { endName, endsOf, linkKey, opposite } from '../scenario/link-names.js';

export type Loss = LinkFault | { readonly kind: 'node-down'; readonly node: string };

/** Each cable, then each node. A link with no opposite between the same ports is a cable by itself. */
export function lossesOf({ nodes, links }: Topology): Loss[] {
  const unseen = new Set(links.map(linkKey));
  const cables = links.flatMap((link): Loss[] => {
    if (!unseen.delete(linkKey(link))) return [];
    const bothWays = unseen.delete(linkKey(opposite(link)));
    return [{ kind: 'link-down', ...endsOf(link), ...(bothWays && { bothWays }) }];
  });
  return [...cables, ...nodes.map((node): Loss => ({ kind: 'node-down', node }))];
}

/** Such as `node a`, `a:p1 <-> b:p2` or, for a one-way link, `a -> b`. */
export function lossName(loss: Loss): string {
  if ('node' in loss) return `node ${loss.node}`;
  const arrow = loss.bothWays ? '<->' : '->';
  return `${endName(loss.from, loss.fromPort)} ${arrow} ${endName(loss.to, loss.toPort)}`;
}

export const takesDown = (loss: Loss, link: Link): boolean =>
  'node' in loss ? link.from === loss.node || link.to === loss.node : strikes(loss, link);

/** The network while the loss lasts. */
export const remainder = ({ nodes, links }: Topology, loss: Loss): Topology => ({
  nodes: nodes.filter((node) => !('node' in loss && node === loss.node)),
  links: links.filter((link) => !takesDown(loss, link)),
});
