import { spawn, spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { run } from '../../cli/commands/generate.js';
import { warningsFor } from '../../cli/generate/assumptions.js';
import { knownFailures } from '../../cli/generate/contract.js';
import { untestedConstants } from '../../codegen/index.js';
import { plan } from '../../planner/index.js';
import { prove } from '../../proofs/index.js';
import { defineScenario } from '../../scenario/index.js';
import { command, scratchFolder } from '../support/reframe.js';
import { thorough } from '../support/tools.js';

// The proofs take seconds, so only the tests that start the real command run them.
vi.mock('../../proofs/index.js', () => ({ prove: vi.fn(() => proof(true)) }));
// So do these, and they have tests of their own.
vi.mock('../../codegen/vectors/constants.js', () => ({
  untestedConstants: vi.fn(() => ['SOME_FRAMES']),
}));
vi.mock('../../cli/proving.js', async (original) => ({
  ...(await original<object>()),
  proveWithSerial: () => proof(true),
}));
vi.mock('node:fs', async (original) => {
  const real = await original<typeof fs>();
  return { ...real, renameSync: vi.fn(real.renameSync) };
});
// It would leave an exit listener behind at each run.
vi.mock('../../cli/progress.js');
afterEach(() => vi.resetAllMocks());

const proof = (holds: boolean) => {
  const obligations = [{ name: 'in-range', method: 'induction', holds, statement: 'It is.' }];
  return Promise.resolve({
    version: 1,
    ok: holds,
    obligations,
    notApplicable: [],
    assumptions: [],
  } as never);
};

async function generate(out: string, options = {}, scenario = 'complete:3') {
  const stdout = vi.spyOn(process.stdout, 'write').mockReturnValue(true);
  const stderr = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  try {
    await run(scenario, {
      target: 'c',
      out,
      json: true,
      set: ['controller.pollUs=1000'],
      ...options,
    });
    return JSON.parse(String(stdout.mock.calls[0][0]));
  } finally {
    stdout.mockRestore();
    stderr.mockRestore();
  }
}

const read = (...path: string[]) => fs.readFileSync(join(...path), 'utf8');

/** Every file's text, and every folder as an empty text. */
const contents = (folder: string) =>
  Object.fromEntries(
    (fs.readdirSync(folder, { recursive: true }) as string[]).map((path) => {
      return [path, fs.statSync(join(folder, path)).isFile() ? read(folder, path) : ''];
    }),
  );

describe('the command', () => {
  const reframe = (cwd: string, ...args: string[]) =>
    spawnSync(process.execPath, [command, 'generate', ...args], { cwd, encoding: 'utf8' });

  if (thorough) {
    test('proves, and then writes', () => {
      const cwd = scratchFolder();
      const { status, stdout } = reframe(cwd, 'oneway-ring:2', '--target=c', '--out=a');
      expect(stdout).toMatch(/All \d+ proof obligations hold/);
      expect(status).toBe(0);
      expect(read(cwd, 'a/certificate-c.md')).toMatch(/## Proved[^#]*\| induction \|/);
    });
  }

  test('exits 1 on an uncertified plan, and says what to do', () => {
    const cwd = scratchFolder();
    const { status, stdout, stderr } = reframe(
      cwd,
      '--target=c',
      '--out=a',
      '--set=controller.dwellS=0',
    );
    expect(status).toBe(1);
    expect(stdout).toMatch(/Raise controller.dwellS[^]*Nothing was written. Add --force/);
    expect(stdout).toMatch(/Assumed[^]*boot.skewMs +every node and link starts at one instant/);
    expect(stderr).toMatch(/^Warning: .*no skew and no flaws.*profile=bittide-hardware/);
    expect(contents(cwd)).toEqual({});
  });

  test.each([
    [['--target=go', '--out=a'], 'c, rust, systemverilog'],
    [['--target=c'], '--out'],
    [['--target=c', '--out=file/a'], 'not a folder'],
  ])('exits 2 on %j', (args, message) => {
    const cwd = scratchFolder();
    fs.writeFileSync(join(cwd, 'file'), '');
    const { status, stderr } = reframe(cwd, ...args);
    expect(status).toBe(2);
    expect(stderr).toContain(message);
    expect(stderr).not.toMatch(/^\s+at /m);
  });

  test.runIf(thorough)('leaves nothing after Ctrl-C', async () => {
    const cwd = scratchFolder();
    // The warning about this offset shows that the work has begun.
    const args = ['generate', '--target=c', '--out=a', '--set=clock.offsetsPpm.ash=101'];
    const child = spawn(process.execPath, [command, ...args], { cwd });
    await once(child.stderr, 'data');
    child.kill('SIGINT');
    expect(await once(child, 'exit')).toEqual([130, null]);
    expect(contents(cwd)).toEqual({});
  });
});

test('the certificate has the hash of every other file', async () => {
  const folder = scratchFolder();
  const out = join(folder, 'new', 'folder');
  const result = await generate(out);
  expect(result).toMatchObject({ version: 1, ok: true, target: 'c', out });

  const { files } = JSON.parse(read(out, 'certificate-c.json'));
  expect([...Object.keys(files), 'certificate-c.json']).toEqual(result.files);
  for (const [path, hash] of Object.entries(files)) {
    expect(createHash('sha256').update(read(out, path)).digest('hex')).toBe(hash);
  }
  expect(fs.readdirSync(folder)).toEqual(['new']);
});

test('the certificate says what is proved of each file, and what is promised', async () => {
  const out = scratchFolder();
  const { plan } = await generate(out);
  const { assurance, files } = JSON.parse(read(out, 'certificate-c.json'));
  expect([...assurance.map(({ file }: { file: string }) => file), 'certificate-c.md']).toEqual(
    Object.keys(files),
  );
  const page = read(out, 'certificate-c.md');
  expect(page).toMatch(/### `reframe.c`\n\n- \*\*Proved only once you run.*--binary/);
  expect(page).toContain(`Within ${plan.recoveryS} s, every healthy link carries`);
  expect(page).toContain('untested: `SOME_FRAMES`.');
});

test('the certificate names every case that is known to fail', () => {
  const cases = fs.readdirSync(new URL('../properties/counterexamples', import.meta.url));
  expect(Object.keys(knownFailures).sort()).toEqual(
    cases.filter((name) => name.startsWith('open-')).sort(),
  );
});

test('it takes over the proofs of an intact certificate for the same controller, and no others', async () => {
  const out = scratchFolder();
  const again = async (options = {}) =>
    (await generate(out, { target: 'rust', ...options })).proofFrom;
  await generate(out);
  expect(await again()).toBe('certificate-c.json');
  expect([prove, untestedConstants].map((each) => vi.mocked(each).mock.calls.length)).toEqual([
    1, 1,
  ]);
  expect(await again({ set: ['controller.pollUs=500'] })).toBeNull();
  fs.writeFileSync(
    join(out, 'certificate-c.json'),
    read(out, 'certificate-c.json').replace('It is.', 'It was.'),
  );
  expect(await again()).toBeNull();
});

test('the certificate says what it assumed, and which cable goes to which port', async () => {
  const folder = scratchFolder();
  const cable = (fromPort: string, toPort: string) => ({
    from: 'a',
    to: 'b',
    fromPort,
    toPort,
    bothWays: true,
  });
  const file = join(folder, 'pair.json');
  const links = [cable('p1', 'x|1'), cable('p2', 'x2')];
  fs.writeFileSync(file, JSON.stringify({ profile: 'bittide-hardware', topology: { links } }));
  expect((await generate(join(folder, 'out'), {}, file)).warnings).toEqual([]);

  const page = read(folder, 'out/certificate-c.md');
  expect(page).toContain('| `clock.wanderPpb` | wander of 3 ppb after 1 s |');
  expect(page).toContain('| b | 0 | x\\|1 | a | p1 | 300 |\n| b | 1 | x2 | a | p2 | 300 |');
});

test.each([
  [['actuator.delayUs=1'], /reframe_node may take [\d.]+ µs .* Raise actuator.delayUs/],
  [['actuator.maxStepsPerPoll=1000'], /\d+ ns wide and \d+ ns apart. The Si5395 needs 100 ns/],
  [['links.stamped=true', 'links.latencyNs=20'], /latency of 20 ns, but a frame spends 9 ticks/],
  [['controller.pollUs=5'], /reframe_node needs \d+ ticks .* Raise controller.pollUs/],
])('it warns of a plan that reframe_node falls short of: %j', (overrides, warning) => {
  const scenario = defineScenario('complete:3', ['profile=bittide-hardware', ...overrides]);
  expect(warningsFor('systemverilog', scenario, plan(scenario))).toEqual([
    expect.stringMatching(warning),
  ]);
});

describe('without certainty', () => {
  const uncertified = { set: ['controller.dwellS=0.001'] };

  test('it refuses an uncertified plan, and a failed proof', async () => {
    const out = scratchFolder();
    expect(await generate(out, uncertified)).toMatchObject({ ok: false, files: [], proof: null });
    vi.mocked(prove).mockReturnValueOnce(proof(false));
    expect(await generate(out)).toMatchObject({ ok: false, files: [], proof: { ok: false } });
    expect(contents(out)).toEqual({});
  });

  test('--force writes files that all say so', async () => {
    const out = scratchFolder();
    vi.mocked(prove).mockReturnValueOnce(proof(false));
    const { ok, files } = await generate(out, { ...uncertified, force: true });
    expect([ok, JSON.parse(read(out, files.pop())).ok]).toEqual([false, false]);
    for (const path of files) expect(read(out, path)).toMatch(/not[\s/]+certified/i);
    expect(read(out, 'certificate-c.md')).toMatch(
      /## Not proved[^#]*in-range[^]*dwell is too short/,
    );
  });
});

describe('the folder', () => {
  test.runIf(thorough)(
    'gets the same bytes each time, and takes other targets and other plans',
    async () => {
      const [out, other] = [scratchFolder(), scratchFolder()];
      await generate(other, { set: ['controller.pollUs=1000', 'seed=2'] });
      await generate(out, {}, 'complete:4');
      await generate(out, { target: 'rust' });
      await generate(out, { target: 'systemverilog' });
      await generate(out);
      expect(contents(out)).toMatchObject(contents(other));
      expect(Object.keys(contents(out))).toEqual(
        expect.arrayContaining(['Cargo.toml', 'reframe.sv']),
      );
    },
  );

  test('is written again after git has changed its line ends', async () => {
    const out = scratchFolder();
    const { files } = await generate(out);
    const before = contents(out);
    for (const path of files)
      fs.writeFileSync(join(out, path), read(out, path).replaceAll('\n', '\r\n'));
    await generate(out);
    expect(contents(out)).toEqual(before);
  });

  test("keeps someone else's file, even with --force", async () => {
    const out = scratchFolder();
    fs.writeFileSync(join(out, 'reframe.h'), 'mine');
    await expect(generate(out, { force: true })).rejects.toThrow(/reframe\.h: no intact/);
    expect(contents(out)).toEqual({ 'reframe.h': 'mine' });
  });

  test.each(['reframe.c', 'certificate-c.md', 'certificate-c.json'])(
    'keeps an edit to %s',
    async (path) => {
      const out = scratchFolder();
      await generate(out);
      fs.writeFileSync(join(out, path), read(out, path).replace('the', 'our'));
      const before = contents(out);
      await expect(generate(out)).rejects.toThrow(path);
      expect(contents(out)).toEqual(before);
    },
  );

  test('keeps a link, and what it points to', async () => {
    const out = scratchFolder();
    fs.symlinkSync('elsewhere', join(out, 'reframe.c'));
    await expect(generate(out)).rejects.toThrow('reframe.c');
    expect(fs.readdirSync(out)).toEqual(['reframe.c']);
  });

  test.each([false, true])('is put back if a write fails (an earlier run: %s)', async (earlier) => {
    const out = scratchFolder();
    if (earlier) await generate(out, {}, 'complete:4');
    const before = contents(out);
    const { renameSync } = await vi.importActual<typeof fs>('node:fs');
    vi.mocked(fs.renameSync).mockImplementation((from, to) => {
      if (!String(from).endsWith(join('draft', 'certificate-c.md'))) return renameSync(from, to);
      throw Object.assign(new Error(), { code: 'ENOSPC' });
    });
    await expect(generate(out)).rejects.toThrow('the disk is full');
    expect(contents(out)).toEqual(before);
  });
});

test('names stay text: none reaches the code, and the certificate escapes them', async () => {
  const folder = scratchFolder();
  const [from, to] = ['*/ "é" ??/', '<b>|`x`\\'];
  const file = join(folder, `é*"??.json`);
  fs.writeFileSync(file, JSON.stringify({ topology: { links: [{ from, to, bothWays: true }] } }));
  await generate(join(folder, 'odd'), {}, file);
  await generate(join(folder, 'plain'), {}, 'complete:2');

  const odd = JSON.parse(read(folder, 'odd/certificate-c.json'));
  expect(odd.holdsFor.topology.nodes).toEqual([from, to]);
  for (const path of Object.keys(odd.files).filter((each) => !each.endsWith('.md'))) {
    expect(read(folder, 'odd', path)).toBe(read(folder, 'plain', path));
  }
  expect(read(folder, 'odd/certificate-c.md')).toContain(
    '| \\*/ "é" ??/ | 0 | \\<b\\>\\|\\`x\\`\\\\ |',
  );
});
