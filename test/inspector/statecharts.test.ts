/** Writes docs/statecharts.md from the machines, under `npm run statecharts`. */
import { format } from 'prettier';
import { expect, test } from 'vitest';
import { nodeMachine, portMachine, tabulate, type TransitionTable } from '../../machines/index.js';

const code = (name: string) => `\`${name}\``;
const table = (heads: string[], rows: string[][]) =>
  [heads, heads.map(() => '-'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');

function diagram({ states, transitions }: TransitionTable) {
  const arrows = new Map<string, string[]>();
  for (const { from, to, event } of transitions) {
    const arrow = `${from} --> ${to}`;
    arrows.set(arrow, [...(arrows.get(arrow) ?? []), event]);
  }
  const lines = [...arrows].map(([arrow, events]) => `  ${arrow}: ${events.join(', ')}`);
  return ['```mermaid', 'stateDiagram-v2', `  [*] --> ${states[0].name}`, ...lines, '```'].join(
    '\n',
  );
}

const section = (title: string, chart: TransitionTable) => [
  `## ${title}`,
  diagram(chart),
  table(
    ['State', 'What it does'],
    chart.states.map(({ name, description }) => [code(name), description]),
  ),
  table(
    ['From', 'Event', 'To', 'Why', 'Actions'],
    chart.transitions.map(({ from, event, to, reason, actions }) => [
      ...[from, event, to].map(code),
      reason,
      actions.map(code).join(', '),
    ]),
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
