/** Writes docs/statecharts.md from the machines, under `npm run statecharts`. */
import { format } from 'prettier';
import { expect, test } from 'vitest';
import { nodeMachine, portMachine, tabulate, type TransitionTable } from '../../machines/index.js';
import { groupBy } from '../../scenario/group.js';

const code = (name: string) => `\`${name}\``;
const table = (heads: string[], rows: string[][]) =>
  [heads, heads.map(() => '-'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');

/** More states than this with one transition would hide the rest of a diagram. */
const MOST_ARROWS = 3;

function grouped<Item>(items: readonly Item[], keyOf: (item: Item) => string) {
  return [...groupBy(items, keyOf).values()];
}

function diagram({ states, transitions }: TransitionTable) {
  const moves = transitions.filter(({ from, to }) => from !== to);
  const alike = grouped(moves, ({ event, to }) => `${event} ${to}`);
  const drawn = alike.filter(({ length }) => length <= MOST_ARROWS).flat();
  const arrows = grouped(
    moves.filter((move) => drawn.includes(move)),
    ({ from, to }) => `${from} ${to}`,
  ).map(
    (same) => `  ${same[0].from} --> ${same[0].to}: ${same.map(({ event }) => event).join(', ')}`,
  );
  const common = alike
    .filter(({ length }) => length > MOST_ARROWS)
    .map(([{ event, to }]) => `${code(event)} to ${code(to)}`);
  return [
    ['```mermaid', 'stateDiagram-v2', `  [*] --> ${states[0].name}`, ...arrows, '```'].join('\n'),
    `Only the table has the transitions that stay in a state, and those that many states share:\n${common.join(', ')}.`,
  ];
}

const section = (title: string, chart: TransitionTable) => [
  `## ${title}`,
  ...diagram(chart),
  table(
    ['State', 'What it does'],
    chart.states.map(({ name, description }) => [code(name), description]),
  ),
  table(
    ['From', 'Event', 'To', 'Why', 'Actions'],
    grouped(
      chart.transitions.map(({ from, event, to, reason, actions }) => [
        code(from),
        code(event),
        to === from ? 'stays' : code(to),
        reason,
        actions.map(code).join(', '),
      ]),
      (cells) => cells.slice(1).join(),
    ).map((rows) => [rows.map(([from]) => from).join(', '), ...rows[0].slice(1)]),
  ),
];

test('docs/statecharts.md shows the machines as they are (npm run statecharts)', async () => {
  const page = [
    '# Statecharts',
    'A node runs one node chart, and a port chart for each incoming link. The datapath raises the\n' +
      'events and carries out the actions. Loss of power is no event: the node starts again in `off`.',
    '`npm run statecharts` writes this page from [`machines/node.ts`](../machines/node.ts) and\n' +
      '[`machines/port.ts`](../machines/port.ts). The [inspector](inspector.md) shows the charts running.',
    ...section('Node', tabulate(nodeMachine)),
    ...section('Port', tabulate(portMachine)),
  ];
  const markdown = await format(page.join('\n\n'), { parser: 'markdown' });
  await expect(markdown).toMatchFileSnapshot('../../docs/statecharts.md');
});
