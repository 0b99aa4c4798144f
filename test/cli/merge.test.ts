import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { mergeCampaign } from '../../cli/merge/campaign.js';
import { readShard, type CampaignResult } from '../../cli/merge/read.js';
import { completeSet } from '../../cli/merge/shards.js';
import { coverageOf } from '../../properties/campaign/summary.js';
import { emptyTally } from '../../properties/campaign/tally.js';
import { scratchFolder, workspace } from '../support/reframe.js';
import { thorough } from '../support/tools.js';

const quick = ['--set', 'controller.pollUs=5000', '--json'];

for (const line of ['outages line:2', 'sweep line:2 --vary links.bufferFrames=32,4,64']) {
  test.runIf(thorough)(`the shards of ${line} merge into the bytes of the whole`, async () => {
    const { reframe, path } = workspace();
    const args = [...line.split(' '), ...quick];
    const { status, stdout } = reframe(...args, '--workers', '1');
    for (const at of [1, 2])
      writeFileSync(path(`${at}.json`), reframe(...args, '--shard', `${at}/2`).stdout);
    expect(reframe('merge', '2.json', '1.json', '--json')).toMatchObject({ status, stdout });

    const other = reframe(...args, '--shard', '2/2', '--set', 'seed=2').stdout;
    writeFileSync(path('other.json'), other);
    expect(reframe('merge', '1.json', 'other.json')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('another scenario'),
    });

    const first = JSON.parse(readFileSync(path('1.json'), 'utf8'));
    writeFileSync(path('1.json'), JSON.stringify({ ...first, rows: first.rows.slice(1) }));
    const files = await Promise.all(['1.json', '2.json'].map((name) => readShard(path(name))));
    expect(() => completeSet(files)).toThrow('its rows are not those of shard 1/2');
  });
}

const one: CampaignResult = {
  ...{ version: 1, command: 'verify', fingerprint: 'same', shard: '1/2', seed: 1, runs: 1 },
  ...{ ok: true, starved: false, counterexample: null, replay: null, failures: [] },
  coverage: coverageOf(emptyTally()),
};
const two = { ...one, shard: '2/2' };

test.each([
  ['a missing shard', [one], /Shard 2\/2 is missing/],
  ['many missing shards', [{ ...one, shard: '1/999999999' }], /13\/999999999 and 999999986 more/],
  ['a repeated shard', [one, two, one], /2.json: shard 1\/2 is already given, by .*0.json/],
  ['another count', [one, { ...two, shard: '2/3' }], /it is shard 2\/3, but/],
  ['a shard past the count', [one, { ...two, shard: '3/2' }], /there is no shard 3\/2/],
  ['another job', [one, { ...two, fingerprint: 'other' }], /other options/],
  ['an earlier release', [{ ...one, command: undefined }], /earlier release/],
  ['an empty file', [one, ''], /1.json: the file is empty/],
  ['half a file', [one, '{"version": 1,'], /not whole JSON/],
  ['a plan', [{ version: 1, ok: true }], /not the result of a command that takes --shard/],
  ['null', ['null'], /not the result/],
  ['no verdict', [one, { ...two, ok: 'yes' }], /ok is missing or wrong/],
])('%s is refused', async (_, contents, message) => {
  const folder = scratchFolder();
  const paths = contents.map((content, at) => {
    const path = join(folder, `${at}.json`);
    writeFileSync(path, typeof content === 'string' ? content : JSON.stringify(content));
    return path;
  });
  await expect(Promise.all(paths.map(readShard)).then(completeSet)).rejects.toThrow(message);
});

test('one failing shard fails the campaign, and the earliest failure leads', () => {
  const failing = (shard: string, runs: number): CampaignResult => ({
    ...one,
    ok: false,
    shard,
    runs,
    counterexample: shard,
  });
  const merged = mergeCampaign([{ ...one, shard: '1/3' }, failing('2/3', 5), failing('3/3', 2)]);
  expect(merged).toMatchObject({ ok: false, runs: 8, counterexample: '3/3' });
  expect(merged.counterexamples.map(({ shard }) => shard)).toEqual(['3/3', '2/3']);
});
