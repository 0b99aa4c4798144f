/** The printed text is read back as a program, and must decide as the running controller does. */
import { compileFunction } from 'node:vm';
import { expect, test } from 'vitest';
import { defineScenario, plan } from '../../index.js';
import {
  Bank,
  compileController,
  Controller,
  controllerDefinition,
  tabulate,
} from '../../machines/index.js';
import { rewriteBlock } from '../../machines/language/rewrite.js';
import { rulesOf, type Build, type Rule } from '../../machines/rules.js';
import { randomStream } from '../../plant/random.js';

const asRegister = (part) => (part.storage === 'local' ? { ...part, storage: 'register' } : part);

/** The real poll with nothing assigned, so that a test can choose all that the decisions read. */
const decisions = {
  ...controllerDefinition,
  actions: Object.fromEntries(
    Object.entries(controllerDefinition.actions).map(([scope, actions]) => [
      scope,
      Object.fromEntries(Object.keys(actions).map((name) => [name, []])),
    ]),
  ),
  variables: controllerDefinition.variables.map(asRegister),
  poll: rewriteBlock(controllerDefinition.poll, {
    expression: asRegister,
    statement: (each) => (each.op === 'set' ? [] : [each]),
  }),
};

const SIGNS = {
  and: '&&',
  or: '||',
  not: '!',
  '=': '==',
  '≠': '!=',
  '≤': '<=',
  '−': '-',
  always: '1',
};

function readBack({ condition, key }: Rule) {
  const source = condition
    .replace(/\|(.*?)\|/g, 'Math.abs($1)')
    .replace(/(node [=≠]) (\w+)/g, '$1 "$2"')
    .replace(/node ∉/g, 'not node ∈')
    .replace(/node ∈ \{(.*?)\}/g, '/^($1)$/.test(node)')
    .replaceAll(', ', '|')
    .replace(/\b(and|or|not|always)\b|[=≠≤−]/g, (sign) => SIGNS[sign]);
  return compileFunction(`const { node, ${[...key.keys()].join()} } = values; return ${source};`, [
    'values',
  ]);
}

const label = ({ from, event, to }) => `${from} ${event} ${to}`;

const allRules = (build: Build) =>
  (['node', 'port'] as const)
    .flatMap((chart) =>
      rulesOf(chart, build).map((rule) => ({ ...rule, chart, holds: readBack(rule) })),
    )
    .sort((a, b) => a.list - b.list || a.priority - b.priority);

/** Takes the first rule that holds from each list in turn, as the manual says. */
function decide(rules: ReturnType<typeof allRules>, values: Record<string, unknown>) {
  const [node, port, taken] = [values.node, values.port, [] as Rule[]];
  for (const rule of rules) {
    if (rule.list === taken.at(-1)?.list || values[rule.chart] !== rule.from) continue;
    if (!rule.holds(values)) continue;
    values[rule.chart] = rule.to;
    taken.push(rule);
  }
  Object.assign(values, { node, port });
  return taken.map(label).join();
}

const SETTINGS = [
  'controller.centring=reframe',
  'controller.centring=absorb',
  'links.stamped=true',
  'controller.strategy=proportional',
  'controller.strategy=pi',
];

test('the printed conditions and priorities are how the controller decides', () => {
  const random = randomStream(1, 'rules');
  const pick = <Item>(items: readonly Item[]) => items[Math.floor(random() * items.length)];
  const unseen = new Set(
    Object.values(controllerDefinition.charts).flatMap((chart) =>
      tabulate(chart).transitions.map(label),
    ),
  );

  for (const setting of SETTINGS) {
    const { parameters } = plan(defineScenario('ring:3', [setting]));
    const compiled = compileController(parameters, decisions);
    const bank = Bank.single(compiled, 1);
    const taken: string[] = [];
    const onTransition = (transition) => taken.push(label(transition));
    const controller = new Controller(compiled, {
      ports: 1,
      seat: { bank, node: 0 },
      onTransition,
    });
    const printings = {
      inspector: allRules(parameters),
      manual: allRules({ strategy: parameters.strategy }),
    };
    const values: Record<string, unknown> = { ...parameters };

    for (let poll = 0; poll < 5000; poll++) {
      for (const { name, type, scope, storage } of decisions.variables) {
        const value = (values[name] = pick(
          type === 'bool' || name === 'stage' ? [0, 1] : [0, 0, 0, 1, -1, 2 ** 29],
        ));
        if (storage === 'input') bank.input[name][0] = value;
        else bank.write(0, scope === 'port' ? 0 : -1, name, value);
      }
      for (const [chart, port] of [
        ['node', -1],
        ['port', 0],
      ] as const) {
        const { name } = pick(compiled.tables[chart].states);
        bank.write(0, port, 'state', compiled.charts[chart].named(name).bit);
        values[chart] = name;
      }
      controller.poll(bank.input);
      const real = taken.splice(0);
      for (const [where, rules] of Object.entries(printings)) {
        const printed = decide(rules, values);
        if (printed !== real.join()) expect(printed, `${where}, ${setting}`).toBe(real.join());
      }
      for (const each of real) unseen.delete(each);
    }
  }
  expect([...unseen]).toEqual([]);
});
