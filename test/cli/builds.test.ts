import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { certify } from '../../cli/generate/certificate.js';
import { seal } from '../../cli/generate/seal.js';
import { defineScenario, plan, simulate, type ControllerOperator } from '../../index.js';
import { workspace } from '../support/reframe.js';
import { failures } from '../support/runs.js';
import { thorough } from '../support/tools.js';

const quick = ['controller.pollUs=2000', 'clock.tolerancePpm=20', 'links.jitterFrames=0.5'];
const sets = quick.slice(1).flatMap((override) => ['--set', override]);
const scenario = defineScenario('ring:5', quick);
const built = plan(scenario);

/** A folder with `build.json`, as `generate` would write it if there were no proofs to wait for. */
function withBuild() {
  const { reframe, path } = workspace();
  const evidence = {
    target: 'c',
    scenario,
    plan: built,
    proof: { ok: true },
    selfTest: { vectors: [] },
  };
  writeFileSync(path('build.json'), seal(certify(evidence as never, {})));
  const json = (...args: string[]) => {
    const { status, stdout } = reframe(...args, '--json');
    return { status, ...JSON.parse(stdout) };
  };
  return { reframe, path, json };
}

test('check says whether a build suits a network, and refuses what is no certificate', () => {
  const { reframe, path, json } = withBuild();
  expect(json('check', 'build.json', '--set', 'topology=ring:4')).toMatchObject({
    status: 0,
    ok: true,
    reasons: [],
  });
  const refused = json('check', 'build.json', 'ring:5');
  expect(refused).toMatchObject({ status: 1, ok: false });
  expect(refused.reasons[0]).toContain('clock.tolerancePpm is 100 here');

  const text = readFileSync(path('build.json'), 'utf8');
  writeFileSync(path('edited.json'), text.replace('"skewMs": 0', '"skewMs": 0.0001'));
  expect(json('check', 'edited.json').reasons[0]).toContain('has been edited');
  writeFileSync(path('plan.json'), JSON.stringify(built));
  expect(reframe('check', 'plan.json')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('not a certificate'),
  });
});

test('--certificate runs that build, and plans nothing', () => {
  const { json } = withBuild();
  const use = ['ring:4', ...sets, '--certificate', 'build.json'];
  expect(json('simulate', ...use)).toMatchObject({
    status: 0,
    plan: { certified: true, parameters: built.parameters },
  });
  if (!thorough) return;
  const { status, coverage } = json('verify', ...use, '--runs', '4', '--workers', '1');
  expect([status, coverage.schedules]).toEqual([0, { 'planned+reframe': 4 }]);
});

test('alsoFor reads files from beside the scenario', () => {
  const { path, json } = withBuild();
  mkdirSync(path('site'));
  writeFileSync(path('site/next.csv'), 'from,to\na,b\nb,c\n');
  writeFileSync(
    path('site/now.yaml'),
    'topology: line:2\nlinks: { bothWays: true }\nalsoFor: [next.csv]\n',
  );
  expect(json('plan', 'site/now.yaml').cablings[1]).toMatchObject({
    name: 'next.csv',
    nodes: 3,
    links: 4,
  });
});

const eager = fileURLToPath(new URL('../../examples/eager-controller.js', import.meta.url));

test('the eager controller boots a small, dense graph', async () => {
  const controller: ControllerOperator = (await import(eager)).default;
  expect(
    failures(simulate(defineScenario('complete:4', quick.slice(0, 1)), { controller })),
  ).toEqual([]);
});

test.runIf(thorough)(
  'verify finds a graph on which it fails, and the counterexample replays',
  () => {
    const { json } = withBuild();
    const simple = [...readFileSync(eager, 'utf8').matchAll(/--set (?:'(.*?)'|(\S+))/g)].flatMap(
      ([, quoted, bare]) => ['--set', quoted ?? bare],
    );
    const found = json('verify', '--controller', eager, ...simple, '--workers', '1');
    expect(found).toMatchObject({ status: 1, replay: expect.stringContaining('--controller') });
    const { status, nodes } = json('simulate', found.counterexample, '--controller', eager);
    expect([status, nodes.length > 2]).toEqual([1, true]);
    expect(json('simulate', found.counterexample).status).toBe(0);
  },
);

test.runIf(thorough)(
  'an error in a controller names the node and the poll, from a worker too',
  () => {
    const { reframe, path, json } = withBuild();
    const rxjs = JSON.stringify(import.meta.resolve('rxjs'));
    writeFileSync(
      path('bad.mjs'),
      `import { map } from ${rxjs};\nexport default map(() => { throw new Error('oops'); });`,
    );
    const message = expect.stringMatching(/node "\w+" failed at poll 0: oops/);
    const use = ['line:2', '--controller', 'bad.mjs', '--workers', '1'];
    expect(reframe('outages', ...use)).toMatchObject({ status: 2, stderr: message });
    expect(json('verify', ...use)).toMatchObject({ status: 1, failures: [{ detail: message }] });
  },
);
