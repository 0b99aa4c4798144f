import { expect, test } from 'vitest';
import { formatScenario, parseScenario } from '../../index.js';
import { loadOpening } from '../../inspector/opening.node.js';
import { folder, saved } from './browser.js';

async function yamlOf(argument: string | undefined, ...overrides: string[]) {
  const { yaml, scenario } = await loadOpening(argument, overrides);
  expect(formatScenario(await parseScenario(yaml))).toBe(formatScenario(scenario));
  return yaml;
}

test('a family stays a family, and overrides are written in', async () => {
  const fault = 'faults.0={"kind":"node-down","node":"1","atS":2}';
  expect(await yamlOf('torus:4x4', 'clock.offsetsPpm.3=5', fault, 'boot.skewMs=null')).toBe(
    'topology: torus:4x4\nclock:\n  offsetsPpm:\n    3: 5\nfaults:\n  - { kind: node-down, node: "1", atS: 2 }\n',
  );
});

test('comments, order and spellings survive an override', async () => {
  const text = (gain: string) =>
    `# Mine\ncontroller:\n  gain: ${gain} # low\ntopology:\n  links:\n    - { from: 007, to: 1e3, bothWays: true }\n`;
  expect(await yamlOf(saved('mine.yaml', text('1e-8')), 'controller.gain=2e-8')).toBe(
    text('2.0e-8'),
  );
});

test("a topology file's links take its place, and the comments stay", async () => {
  saved('cables.csv', 'from,to\na,b\nb,c\n');
  const yaml = await yamlOf(
    saved('main.yaml', '# Mine\ntopology: cables.csv\nlinks: { bothWays: true }\n'),
  );
  expect(yaml).toMatch(/^# Mine\ntopology:\n {2}links:\n/);
});

test('another format gives YAML without the defaults, which would beat a profile', async () => {
  const path = saved('pair.dot', 'graph { a -- b }');
  const plain = await parseScenario(await yamlOf(path), {
    overrides: ['profile=bittide-hardware'],
  });
  expect(plain.clock.wanderPpb).toBe(3);
  const yaml = await yamlOf(path, 'profile=bittide-hardware', 'clock.wanderPpb=0');
  expect(yaml).toContain('profile: bittide-hardware\n');
  expect(yaml).not.toContain('warmUpPpm');
});

test.each([
  ['{\n// Mine\n"topology": "ring:3"\n}', 'seed=4'],
  ['topology: ring:3\nactuator: { kind: stepped, stepPpb: 5 }', 'actuator.kind=ideal'],
  [
    'topology: ring:3\nclock: { offsetsPpm: &same { 0: 1 } }\nboot: { skewMs: 9, startsMs: *same }',
    'clock.offsetsPpm.1=2',
  ],
  ['topology: ring:3\nfaults:\nclock:', 'clock.tolerancePpm=50'],
  ['links: [{ from: a, to: b, bothWays: true }]', 'seed=4'],
])('the text gives the scenario that ran, however it was written: %#', async (text, override) => {
  await yamlOf(saved('any.yaml', text), override);
});

test("warnings reach the page without the file's folders", async () => {
  const opening = await loadOpening(
    saved('strict.dot', 'strict graph { a:p1 -- b:p1; a:p2 -- b:p2 }'),
  );
  expect(opening.warnings).toEqual([expect.stringMatching(/^strict\.dot:1: /)]);
  expect(JSON.stringify(opening)).not.toContain(folder);
});
