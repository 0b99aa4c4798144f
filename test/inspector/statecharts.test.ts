/** Writes docs/statecharts.md from the machines, under `npm run statecharts`. */
import { format } from 'prettier';
import { expect, test } from 'vitest';
import { nodeMachine, portMachine, tabulate, type TransitionTable } from '../../machines/index.js';
import { rulesOf, type Rule } from '../../machines/rules.js';
import { groupBy } from '../../scenario/group.js';

const code = (name: string) => `\`${name}\``;
const table = (heads: string[], rows: string[][]) =>
  [heads, heads.map(() => '-'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');

/** More states than this with one transition would hide the rest of a diagram. */
const MOST_ARROWS = 3;

function grouped<Item>(items: readonly Item[], keyOf: (item: Item) => string) {
  return [...groupBy(items, keyOf).values()];
}

function diagram(initial: string, rules: Rule[]) {
  const moves = rules.filter(({ from, to }) => from !== to);
  const drawn = grouped(moves, ({ event, to }) => `${event} ${to}`)
    .filter(({ length }) => length <= MOST_ARROWS)
    .flat();
  const arrows = grouped(drawn, ({ from, to }) => `${from} ${to}`).map((same) => {
    const events = same.map(({ priority, event }) => `${priority} ${event}`);
    return `  ${same[0].from} --> ${same[0].to}: ${events.join(', ')}`;
  });
  return ['```mermaid', 'stateDiagram-v2', `  [*] --> ${initial}`, ...arrows, '```'].join('\n');
}

const moves = (rules: Rule[]) =>
  grouped(rules, ({ from, to }) => (from === to ? '' : to))
    .map((same) => {
      const [{ from, to }] = same;
      return `${same.map((rule) => rule.from).join(', ')} ${from === to ? '(stays)' : `→ ${to}`}`;
    })
    .join('; ');

const transitions = (rules: Rule[]) =>
  table(
    ['Priority and event', 'Condition', 'Transitions'],
    grouped(rules, ({ priority, condition }) => `${priority} ${condition}`).map((same) => [
      `${same[0].priority} ${code(same[0].event)}`,
      code(same[0].condition.replaceAll('|', '\\|')),
      moves(same),
    ]),
  );

const section = (title: string, { states }: TransitionTable, rules: Rule[]) => [
  `## ${title}`,
  diagram(states[0].name, rules),
  states.map(({ name, description }) => `- ${code(name)}: ${description}`).join('\n'),
  transitions(rules),
];

const key = (rules: Rule[]) =>
  [...new Map(rules.flatMap((rule) => [...rule.key]))]
    .sort(([a], [b]) => a.localeCompare(b, 'en'))
    .map(([name, meaning]) => `- ${code(name)}: ${meaning}`)
    .join('\n');

const introduction = (port: Rule[]) => `# Statecharts

A node runs one node chart, and a port chart for each incoming link. Loss of power is no event: the
node starts again in \`off\`.

At each poll, each port and then the node takes the first transition from its state whose condition
holds. A node that leaves \`off\` decides again at once. Port events from ${port.find(({ list }) => list > port[0].list)?.priority} on come after the
node's, so they may follow another in the same poll.

The tables are for the \`reframe\` strategy, so they skip a number. The diagrams leave out what many
states share. The [inspector](inspector.md) shows any build's conditions, with the actions.
\`npm run statecharts\` prints this page from the controller's definition.`;

test('docs/statecharts.md shows the machines as they are (npm run statecharts)', async () => {
  const [node, port] = (['node', 'port'] as const).map((it) =>
    rulesOf(it, { strategy: 'reframe' }),
  );
  const page = [
    introduction(port),
    ...section('Node', tabulate(nodeMachine), node),
    ...section('Port', tabulate(portMachine), port),
    '## Names',
    key([...node, ...port]),
  ];
  const markdown = await format(page.join('\n\n'), { parser: 'markdown' });
  await expect(markdown).toMatchFileSnapshot('../../docs/statecharts.md');
});
