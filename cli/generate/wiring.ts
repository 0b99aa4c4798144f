/** The certificate's table of which cable goes to which port. */
import type { Topology } from '../../plant/network.js';
import { count } from '../../properties/monitors/verdict.js';
import { isLabelled } from '../../scenario/link-names.js';
import { literal, table } from './syntax.js';

const MOST_LINKS = 200;

export function wiring({ nodes, links }: Topology): string[] {
  const order = new Map(nodes.map((node, at) => [node, at]));
  const byNode = links.toSorted((a, b) => Number(order.get(a.to)) - Number(order.get(b.to)));
  const labelled = links.some(isLabelled);
  const label = (text = ''): string[] => (labelled ? [literal(text)] : []);
  const used = new Map<string, number>();
  const rows = byNode.slice(0, MOST_LINKS).map(({ from, to, fromPort, toPort, latencyNs }) => {
    const port = used.get(to) ?? 0;
    used.set(to, port + 1);
    return [literal(to), port, ...label(toPort), literal(from), ...label(fromPort), latencyNs];
  });
  const rest = links.length - rows.length;
  const heads = ['Node', 'Port', ...label('Label'), 'Receives from', ...label('Its label')];
  return [
    "A port's number is its index in the controller's inputs and outputs.",
    table([...heads, 'Latency (ns)'], rows),
    ...(rest > 0 ? [`The JSON certificate also has the other ${count(rest, 'link')}.`] : []),
  ];
}
