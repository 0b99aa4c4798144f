import { describe, expect, test } from 'vitest';
import { defineScenario, exampleScenario, parseScenario } from '../../scenario/index.js';
import { linksOf, readLinks, refusal } from './helpers.js';

const pair = 'topology:\n  links:\n    - { from: ash, to: elm, bothWays: true }\n';

test('fills in every default', () => {
  expect(defineScenario('oneway-ring:2')).toEqual({
    version: 1,
    topology: {
      nodes: ['0', '1'],
      links: [
        { from: '0', to: '1', latencyNs: 300 },
        { from: '1', to: '0', latencyNs: 300 },
      ],
    },
    clock: {
      nominalHz: 125e6,
      tolerancePpm: 100,
      wanderPpb: 0,
      warmUpPpm: 0,
      warmUpS: 120,
      cyclePpm: 0,
      cycleS: 600,
      driftPpm: 20,
      offsetsPpm: {},
    },
    links: {
      latencyNs: 300,
      bufferFrames: 32,
      counterBits: 32,
      jitterFrames: 0,
      stamped: false,
      latencyErrorFrames: 0,
    },
    boot: { skewMs: 0, startsMs: {} },
    actuator: { kind: 'ideal', rangePpm: 1000, errorPercent: 0, delayUs: 0 },
    controller: { strategy: 'reframe', pollUs: 200, pollJitterUs: 0 },
    faults: [],
    seed: 1,
  });
});

test('a scenario is its own input', () => {
  expect(defineScenario(exampleScenario)).toStrictEqual(exampleScenario);
});

test('the seed fixes a random topology', () => {
  const links = (seed) => linksOf(defineScenario({ topology: 'random:12', seed }));
  expect(links(2)).toBe(links(2));
  expect(links(2)).not.toBe(links(3));
});

test('takes zeros, empty sections, and offsets beyond the tolerance', async () => {
  const scenario = await parseScenario(`${pair}faults:
clock: { tolerancePpm: 0, offsetsPpm: { ash: 500 } }
controller: { dwellS: 0, windowS: 0, holdS: 0, marginFrames: 0 }`);
  expect(scenario).toMatchObject({ clock: { offsetsPpm: { ash: 500 } }, controller: { holdS: 0 } });
});

test('names keep their spelling', async () => {
  const source =
    'links: [{ from: 01, to: 1.10 }, { from: 1.10, to: true }, { from: true, to: 01 }]';
  expect(await readLinks(source)).toBe('01>1.10 1.10>true true>01');
});

test('names that mean something to JavaScript are plain text', async () => {
  const { clock } = await parseScenario(`
topology: { links: [{ from: __proto__, to: constructor, bothWays: true }] }
clock: { offsetsPpm: { __proto__: 40 } }`);
  expect(Object.entries(clock.offsetsPpm)).toEqual([['__proto__', 40]]);
  expect(clock.offsetsPpm.constructor).toBeUndefined();
});

test('follows anchors and merge keys', async () => {
  const source = `links:
  - &fibre { from: a, to: b, latencyNs: &far 9000 }
  - { <<: *fibre, from: b, to: c }
  - { from: c, to: a, latencyNs: *far }`;
  expect(await readLinks(source)).toBe('a>b@9000 b>c@9000 c>a@9000');
});

describe('says where, what and what to do', () => {
  test.each([
    ['controler: {}', /unknown key "controler".\nDid you mean "controller"/],
    ['links: { latency: 5 }', /Did you mean "latencyNs"/],
    ['gain: 1e-8', /as controller.gain/],
    ['links: { latencyNs: 312,5 }', /not 312,5/],
    ['links: { latencyNs: -1 }', /cannot be -1.\nWrite a number from 0/],
    ['links: { latencyNs: .nan }', /cannot be NaN/],
    ['links: { latencyNs: 300 m }', /no quotes, separators or unit/],
    ['controller: { pollUs: 200us }', /\nWrite 200: pollUs has its unit in its name/],
    ['controller: { pollUs: 0.2 ms }', /\nWrite 200:/],
    ['clock: { nominalHz: 156.25MHz }', /\nWrite 156250000:/],
    ['clock: { offsetsPpm: { ash: -500 ppb } }', /\nWrite -0.5: offsetsPpm/],
    ['actuator: { errorPercent: 1% }', /\nWrite 1:/],
    ['faults: [{ kind: node-down, node: ash, atS: 20ms }]', /\nWrite 0.02: atS/],
    ['links: { bufferFrames: 2.5 }', /whole number from 2/],
    ['links: { counterBits: 33 }', /from 4 to 32/],
    ['durationS: .inf', /cannot be Infinity/],
    ['controller: { gain: 0 }', /from 1e-12 to 0.001/],
    ['controller: { pollUs: 0.001 }', /lasts 0.125 frames/],
    ['clock: { nominalHz: 125 }', /lasts 0.025 frames/],
    ['controller: { pollUs: 1e7 }', /fewer than 1,073,741,824/],
    ['clock: { offsetsPpm: { ahs: 1 } }', /no node "ahs".\nDid you mean "ash"/],
    ['clock: { offsetsPpm: { ash: 1e5 } }', /from -10,000 to 10,000/],
    ['boot: { startsMs: { ash: 5 } }', /Raise boot.skewMs/],
    ['actuator: { stepPpb: 5 }', /Set actuator.kind to stepped/],
    ['actuator: { kind: steped }', /Did you mean "stepped"/],
    ['version: 2\nnovelty: 1', /version 2.*\nUpgrade/],
    ['topology: ring:4', /"topology" is given twice/],
    ['---\nseed: 2', /second document/],
    ['seed: [1,,2]', /not valid YAML/],
    ['seed: [1', /not valid YAML/],
    ['    - { from: elm, to: ash }', /already given at s.yaml:3/],
    ['    - { from: elm, to: elm }', /to itself/],
    ['    - { form: elm, to: oak }', /Did you mean "from"/],
    ['    - { from: elm, to: "\\e[2J\\x9b" }', /cannot be "\\u001b\[2J\\u009b"/],
    ['    - { from: oak, to: ash }', /node "oak" is cut off.*\nAdd the link "ash" -> "oak", or/],
    ['    - { from: ash, to: oak }', /node "oak" is cut off.*\nAdd the link "oak" -> "ash", or/],
    ['    - { from: x, to: y, bothWays: true }', /nodes "x" and "y" are cut off.*\nAdd a two-way/],
    ['  nodes: [ash, elm, ash]', /listed twice/],
    ['faults: [{ kind: link-dwn }]', /Did you mean "link-down"/],
    ['faults: [{ kind: node-down, node: ash, atS: 1, ppm: 1 }]', /unknown key "ppm"/],
    ['faults: [{ kind: drift, node: ash, atS: 1 }]', /ppm is missing/],
    ['faults: [{ kind: node-down, node: elk, atS: 1 }]', /Did you mean "elm"/],
    ['faults: [{ kind: link-down, from: ash, to: ash, atS: 1 }]', /such as "ash" -> "elm"/],
    ['faults: [{ kind: node-down, node: ash }]', /neither atS nor afterBootS/],
    ['faults: [{ kind: node-down, node: ash, atS: 1, afterBootS: 1 }]', /both atS and/],
    ['faults: [{ kind: node-down, node: ash, atS: 1, forS: 0 }]', /above 0/],
    ['faults: [{ kind: node-down, node: ash, atS: 9 }]\ndurationS: 5', /ends at 5 s/],
  ])('%s', async (line, expected) => {
    const message = await refusal(pair + line);
    expect(message).toMatch(/^s\.yaml:4: /);
    expect(message).toMatch(expected);
  });

  test.each([
    ['', /is empty/],
    ['seed: 1', /topology is missing/],
    ['topology: tours:4x4', /Did you mean "torus"/],
    ['topology: torus:4', /torus:ROWSxCOLUMNS/],
    ['topology: grid:1x1', /only one node/],
    ['topology: net.dot', /Files cannot be opened here/],
    [`${pair}  nodes: [ash, elms]`, /^s.yaml:3: there is no node "elm".\nDid you mean "elms"/],
  ])('%j', async (source, expected) => expect(await refusal(source)).toMatch(expected));
});
