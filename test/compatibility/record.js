/**
 * Stores what a release promises, for later ones to be held to:
 *
 *   node test/compatibility/record.js <a built checkout of the release> <its commit>
 */
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { pathsOf } from './shape.js';

const dist = resolve(process.argv[2], 'dist');
const load = (path) => import(pathToFileURL(join(dist, path)));
const fixtures = fileURLToPath(new URL('fixtures', import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), 'reframe-'));

const library = await load('index.js');
const forNode = await load('index.node.js');
const { program } = await load('cli/program.js');
const { drawRun } = await load('plant/draw.js');

const release = join(fixtures, process.argv[3]);
mkdirSync(release);

const store = (name, value) =>
  writeFileSync(join(release, name), `${JSON.stringify(value, null, 1)}\n`);
const reframe = (line) => {
  const args = [join(dist, 'cli/main.js'), ...line.split(' '), '--json'];
  return JSON.parse(spawnSync(process.execPath, args, { cwd: scratch, encoding: 'utf8' }).stdout);
};

const lines = [
  'plan ring:3',
  'simulate ring:3 --set controller.pollUs=2000',
  'verify ring:3 --set controller.pollUs=2000 --runs 1',
  'prove line:2',
  'generate line:2 --target c --out c',
];
const types = readFileSync(join(dist, 'index.d.ts'), 'utf8').matchAll(/\btype (\w+)/g);
store('interface.json', {
  exports: Object.keys(library),
  nodeExports: Object.keys(forNode),
  types: [...types].map(([, name]) => name),
  properties: Object.keys(library.monitors),
  states: [library.nodeMachine, library.portMachine].map(({ states }) => Object.keys(states)),
  flags: Object.fromEntries(
    program.commands.map((command) => [command.name(), command.options.map(({ long }) => long)]),
  ),
  results: Object.fromEntries(lines.map((line) => [line, pathsOf(reframe(line))])),
});

const readings = {};
for (const name of readdirSync(join(fixtures, 'scenarios'))) {
  const scenario = await forNode.loadScenario(join(fixtures, 'scenarios', name));
  readings[name] = { scenario, draw: drawRun(scenario) };
}
store('readings.json', readings);

const runs = {
  ideal: [],
  stepped: ['actuator.kind=stepped', 'actuator.stepPpb=100', 'clock.tolerancePpm=20'],
  skewed: ['boot.skewMs=50'],
  proportional: ['controller.strategy=proportional'],
  pi: ['controller.strategy=pi'],
  flawed: ['profile=bittide-hardware', 'actuator.maxStepsPerPoll=5'],
};
store(
  'results.json',
  Object.entries(runs).map(([name, overrides]) => {
    const scenario = library.defineScenario('line:2', ['controller.pollUs=1000', ...overrides]);
    return { name, scenario, result: library.simulate(scenario) };
  }),
);

const hasty = reframe('verify --set controller.dwellS=0 --set controller.holdS=0');
const text = readFileSync(join(scratch, hasty.counterexample), 'utf8');
store('counterexample.json', { text, failures: hasty.failures.map(({ name }) => name) });
rmSync(scratch, { recursive: true });
