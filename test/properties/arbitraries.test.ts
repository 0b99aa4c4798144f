import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  defineScenario,
  formatScenario,
  irreducibleTopologies,
  parseScenario,
  scenarios,
} from '../../index.js';
import { isIrreducible, isTwoWay, toGraph } from '../../plant/graph.js';
import { planOnce } from '../../properties/arbitraries/budget.js';

const orders = (items: number[]): number[][] =>
  items.length < 2
    ? [items]
    : items.flatMap((head) =>
        orders(items.filter((item) => item !== head)).map((rest) => [head, ...rest]),
      );

// The known counts of strongly connected digraphs: 18 on three named nodes, and 83 shapes on four.
test.each([
  [3, 18, [[0, 1, 2]]],
  [4, 83, orders([0, 1, 2, 3])],
])('every irreducible graph on %i nodes is drawn', (size, total, renamings) => {
  const drawn = fc.sample(irreducibleTopologies({ minNodes: size, maxNodes: size }).map(toGraph), {
    seed: 1,
    numRuns: 30_000,
    unbiased: true,
  });
  const code = ({ from, to }: (typeof drawn)[0], name: number[]) =>
    from.reduce((bits, node, link) => bits | (1 << (name[node] * size + name[to[link]])), 0);
  const shapes = drawn.map((graph) => Math.min(...renamings.map((name) => code(graph, name))));
  expect(new Set(shapes).size).toBe(total);
});

test('one-way cycles, two-way graphs and bottlenecks are all common', () => {
  const graphs = fc
    .sample(irreducibleTopologies({ minNodes: 8 }), { seed: 1, numRuns: 300 })
    .map(toGraph);
  expect(graphs.filter(isTwoWay).length).toBeGreaterThan(30);
  expect(graphs.filter(({ size, from }) => from.length <= size + 1).length).toBeGreaterThan(15);
  expect(graphs.filter(({ size, from }) => from.length > 3 * size).length).toBeGreaterThan(15);
});

test('every graph tried while shrinking is irreducible, and shrinking gets small', () => {
  for (let seed = 0; seed < 20; seed++) {
    const tried: ReturnType<typeof toGraph>[] = [];
    const small = fc.property(irreducibleTopologies().map(toGraph), (graph) => {
      tried.push(graph);
      return graph.size < 4;
    });
    expect(fc.check(small, { seed }).counterexample![0].size).toBe(4);
    expect(tried.every(isIrreducible)).toBe(true);
  }
});

test('a drawn scenario can be saved, and reads back as itself', async () => {
  const property = fc.asyncProperty(scenarios({ faults: true }), async (scenario) => {
    const read = await parseScenario(formatScenario(scenario));
    expect(JSON.parse(JSON.stringify(read))).toEqual(JSON.parse(JSON.stringify(scenario)));
  });
  await fc.assert(property, { seed: 1, numRuns: 80 });
});

test('what the user set is kept, and the rest varies', () => {
  const base = defineScenario('ring:5', ['controller.pollUs=1000', 'clock.offsetsPpm={2: 77}']);
  const keep = ['topology', 'controller.pollUs', 'clock.offsetsPpm'];
  const drawn = fc.sample(scenarios({ base, keep }), { seed: 1, numRuns: 40 });
  const distinct = (read: (scenario: typeof base) => unknown) => new Set(drawn.map(read)).size;
  expect(distinct(({ topology }) => topology.links.map(({ from, to }) => from + to).join())).toBe(
    1,
  );
  expect(drawn.map(({ controller, clock }) => [controller.pollUs, clock.offsetsPpm[2]])).toEqual(
    drawn.map(() => [1000, 77]),
  );
  expect(distinct(({ clock }) => clock.offsetsPpm[0])).toBeGreaterThan(5);
  expect(distinct(({ boot }) => boot.skewMs)).toBeGreaterThan(5);
  expect(distinct(({ actuator }) => actuator.kind)).toBe(2);
});

test("faults are drawn at the plan's own figures, in long histories, and with flaws", () => {
  const drawn = fc.sample(scenarios({ faults: true, maxNodes: 3 }), {
    seed: 1,
    numRuns: 400,
    unbiased: true,
  });
  const seen = drawn.flatMap((scenario) => {
    const itsPlan = planOnce(scenario);
    const { faults, links, clock, durationS } = scenario;
    const ofFaults = faults.flatMap((fault) => {
      const [ppm, overS] = fault.kind === 'drift' ? [Math.abs(fault.ppm), fault.overS] : [NaN, NaN];
      const frames = fault.kind === 'link-stall' && Math.round(fault.forS! * clock.nominalHz);
      return [
        ppm === itsPlan.quietStepPpm && 'quiet step',
        ppm === itsPlan.maxStepPpm && 'largest step',
        Math.abs(ppm / overS / itsPlan.maxDriftPpmPerS - 1) < 1e-9 && 'fastest drift',
        fault.forS === itsPlan.glitchS && 'longest glitch',
        frames === 1 && 'one frame',
        frames === itsPlan.hiddenSlipFrames + 1 && 'least visible slip',
        fault.atS === 0 && fault.kind === 'node-down' && 'late node',
        fault.atS === 0 && fault.kind === 'polls-missed' && 'late controller',
      ];
    });
    return [
      ...ofFaults,
      faults.some(({ times = 1 }) => times > 5) && 'repeats',
      clock.cyclePpm! > 0 && 'cycle',
      links.stamped && 'stamps',
      scenario.actuator.errorsPercent?.[0] === -200 && 'reversed',
      faults.length > 10 && 'long history',
      durationS !== undefined && 'quiet tail',
      links.bufferFrames === itsPlan.minBufferFrames && 'least buffer',
      links.jitterFrames! > 0 && itsPlan.controller.schedule,
      itsPlan.controller.centring,
    ];
  });
  expect([...new Set(seen.filter(Boolean))].sort()).toEqual([
    'absorb',
    'cycle',
    'fastest drift',
    'fixed',
    'largest step',
    'late controller',
    'late node',
    'least buffer',
    'least visible slip',
    'long history',
    'longest glitch',
    'one frame',
    'planned',
    'quiet step',
    'quiet tail',
    'reframe',
    'repeats',
    'reversed',
    'stamps',
  ]);
});
