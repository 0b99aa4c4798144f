import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isIrreducible, toGraph } from '../../plant/graph.js';
import {
  defineScenario,
  formatScenario,
  parseScenario,
  ScenarioError,
} from '../../scenario/index.js';
import { thorough } from '../support/tools.js';

const awkward = [
  '__proto__',
  'constructor',
  '<<',
  'to',
  '007',
  '1e3',
  'null',
  'a: b',
  '#',
  '<b>',
  'é',
  '-',
  'x, "y"',
  "it's;",
];
const name = fc.oneof(
  fc.constantFrom(...awkward),
  fc.string({ minLength: 1 }).map((text) => `n${text.replace(/[\\ ]/g, '_')}`),
);
const amount = (max) => fc.double({ min: 0, max, noNaN: true });

/** A loop through all the nodes, and some more links. */
const links = fc
  .uniqueArray(name, {
    minLength: 2,
    maxLength: 6,
    selector: (text) => text.toLowerCase().replace(/[.,;:]$/, ''),
  })
  .chain((nodes) => {
    const all = nodes.flatMap((from) =>
      nodes.filter((to) => to !== from).map((to) => ({ from, to })),
    );
    const inLoop = ({ from, to }) => nodes[(nodes.indexOf(from) + 1) % nodes.length] === to;
    return fc
      .shuffledSubarray(all.filter((link) => !inLoop(link)))
      .map((extra) => [...extra, ...all.filter(inLoop)]);
  })
  .chain((pairs) =>
    fc.tuple(
      ...pairs.map((pair) =>
        fc.oneof(fc.constant(300), amount(1e6)).map((latencyNs) => ({ ...pair, latencyNs })),
      ),
    ),
  );

const cell = (text) => `"${text.replaceAll('"', '""')}"`;
const table = (delimiter) => (list) =>
  [
    ['from', 'to', 'latencyNs'],
    ...list.map((link) => [cell(link.from), cell(link.to), link.latencyNs]),
  ]
    .map((row) => row.join(delimiter))
    .join('\r\n');
const edge = ({ from, to, latencyNs }) =>
  `${JSON.stringify(from)} -> ${JSON.stringify(to)} [latencyNs="${latencyNs}"]`;

const xml = (text) => text.replace(/[&<"]/g, (mark) => `&#${mark.charCodeAt(0)};`);
const namesOf = (list) => [...new Set<string>(list.flatMap(({ from, to }) => [from, to]))];

const graphml = (
  list,
) => `<graphml><key id="d" attr.name="latencyNs"/><graph edgedefault="directed">
${namesOf(list)
  .map((name) => `<node id="${xml(name)}"/>`)
  .join('\n')}
${list.map(({ from, to, latencyNs }) => `<edge source="${xml(from)}" target="${xml(to)}"><data key="d">${latencyNs}</data></edge>`).join('\n')}
</graph></graphml>`;

const gml = (list, names = namesOf(list)) => `graph [ directed 1
${names.map((name, id) => `node [ id ${id} label "${xml(name)}" ]`).join('\n')}
${list.map(({ from, to, latencyNs }) => `edge [ source ${names.indexOf(from)} target ${names.indexOf(to)} latencyNs ${latencyNs} ]`).join('\n')}
]`;

const nodeLink = (list) =>
  JSON.stringify({
    directed: true,
    nodes: namesOf(list).map((id) => ({ id })),
    edges: list.map(({ from, to, latencyNs }) => ({ source: from, target: to, latencyNs })),
  });

const writers = Object.entries({
  'n.yaml': (list) => formatScenario(defineScenario({ topology: { links: list } })),
  'n.json': (list) => JSON.stringify({ topology: { links: list } }, null, '\t'),
  'n.graphml': graphml,
  'n.gml': gml,
  'n.node-link.json': nodeLink,
  'n.csv': table(','),
  'n.tsv': table('\t'),
  'n.dot': (list) => `digraph {\n${list.map(edge).join('\n')}\n}`,
});

test.each(writers)('%s gives the network that was written', async (fileName, write) => {
  const property = fc.asyncProperty(links, async (list) => {
    const expected = defineScenario({ topology: { links: list } });
    expect(await parseScenario(write(list), { fileName })).toEqual(expected);
  });
  await fc.assert(property, { seed: 1, numRuns: thorough ? 100 : 15 });
});

test.each(writers)('a damaged %s is a network or a printable error', async (fileName, write) => {
  const damage = fc.string({
    unit: fc.constantFrom(...'"\'{}[]<>,;:-#&*!|\\/ \n\t\x1b\x9b0a'),
    maxLength: 4,
  });
  const property = fc.asyncProperty(
    links,
    fc.nat(),
    fc.nat(8),
    damage,
    async (list, at, cut, text) => {
      const clean = write(list);
      const start = at % clean.length;
      await parseScenario(clean.slice(0, start) + text + clean.slice(start + cut), {
        fileName,
      }).then(
        ({ topology }) => expect(isIrreducible(toGraph(topology))).toBe(true),
        (error) => {
          expect(error).toBeInstanceOf(ScenarioError);
          expect(error.message).toMatch(/^n\.\P{Cc}+\n\P{Cc}+$/u);
        },
      );
    },
  );
  await fc.assert(property, { seed: 1, numRuns: thorough ? 300 : 25 });
});

test('a formatted scenario reads back as itself', async () => {
  const property = fc.asyncProperty(
    links,
    amount(100),
    fc.maxSafeInteger(),
    async (list, value, seed) => {
      const [{ from, to }] = list;
      const scenario = defineScenario({
        topology: { nodes: [...new Set(list.map((link) => link.from))].sort(), links: list },
        clock: { offsetsPpm: { [from]: -value, [to]: value } },
        links: { latencyNs: list[0].latencyNs },
        boot: { skewMs: 100, startsMs: { [to]: value } },
        actuator: { kind: 'stepped' },
        controller: { gain: 1e-9, dwellS: value },
        faults: [
          { kind: 'link-stall', from, to, atS: value, forS: 1 },
          { kind: 'drift', node: to, ppm: -value, afterBootS: 0 },
        ],
        durationS: 100,
        seed,
      });
      expect(await parseScenario(formatScenario(scenario))).toStrictEqual(scenario);
    },
  );
  await fc.assert(property, { seed: 1, numRuns: thorough ? 100 : 30 });
});

test('the link that an error proposes mends the network, unless it says otherwise', () => {
  const pairs = fc.uniqueArray(
    fc.tuple(fc.nat(3), fc.nat(3)).filter(([a, b]) => a !== b),
    { minLength: 1, selector: String },
  );
  const problem = (list) => {
    try {
      defineScenario({ topology: { links: list.map(([from, to]) => ({ from, to })) } });
      return '';
    } catch (error) {
      return (error as Error).message;
    }
  };
  const property = fc.property(pairs, (list) => {
    const [, kind, from, to] =
      /Add (the|a two-way) link[^"]+"(\d)"[^"]+"(\d)"/.exec(problem(list)) ?? [];
    fc.pre(Boolean(kind) && !problem(list).includes('More links'));
    expect(problem([...list, [from, to], ...(kind === 'the' ? [] : [[to, from]])])).toBe('');
  });
  fc.assert(property, { seed: 1 });
});
