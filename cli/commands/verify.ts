import { createHash } from 'node:crypto';
import { mkdirSync, statSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { dirname, join } from 'node:path';
import { runCampaign } from '../../properties/campaign/pool.node.js';
import type { Counterexample } from '../../properties/campaign/search.js';
import { coverageOf, type VerifyResult } from '../../properties/campaign/summary.js';
import { formatScenario } from '../../scenario/index.js';
import { UsageError } from '../exit.js';
import { fingerprint } from '../fingerprint.js';
import {
  refuseEmptyShards,
  shardName,
  WHOLE,
  type CommonOptions,
  type SharedOptions,
} from '../options.js';
import { OutputFile, writing } from '../output-file.js';
import { warnIfUncertified } from '../planning.js';
import { Progress } from '../progress.js';
import { replayCommand } from '../replay.js';
import { junitReport } from '../report/junit.js';
import { verifyReport } from '../report/verify.js';
import { controllerFile, inputsOf, loadSubject } from '../subject.js';
import { printResult } from '../terminal.js';

interface Options extends CommonOptions, SharedOptions {
  readonly runs: number;
  readonly seed: number;
  readonly faults?: boolean;
  readonly maxNodes?: number;
  readonly out: string;
  readonly junit?: string;
}

export async function run(argument: string | undefined, options: Options): Promise<boolean> {
  const { runs, seed, faults, maxNodes, shard = WHOLE } = options;
  refuseEmptyShards(shard, runs, 'Raise --runs.');
  const { scenario: base, given, plan: basePlan, build } = await loadSubject(argument, options);
  const own = await controllerFile(options.controller);
  // Found out now, and not at the end of a long campaign.
  checkFolder(options.out);
  const junit =
    options.junit === undefined
      ? undefined
      : new OutputFile(options.junit, ...inputsOf(argument, options));

  warnIfUncertified(basePlan);

  // A user's controller need not know of stamps, so it meets them only if the scenario has them.
  const keep = [...given, ...(own ? ['links.stamped'] : [])];
  const progress = new Progress();
  const campaign = {
    seed,
    faults,
    maxNodes,
    base,
    keep,
    forced: !basePlan.certified,
    ...(build && { plan: basePlan }),
  };
  const { tally, starved, counterexample } = await runCampaign(
    { ...campaign, controllerPath: own?.path },
    {
      runs,
      shard,
      workers: options.workers ?? availableParallelism(),
      onProgress: (done, total) => progress.show(done / total, () => `${done} of ${total} runs`),
      onShrink: (run) => progress.note(`Run ${run} failed. Shrinking it.`),
    },
  );
  progress.clear();

  const path = counterexample && save(counterexample, options.out);
  const result: VerifyResult = {
    version: 1,
    ok: !starved && counterexample === undefined,
    runs: tally.runs,
    seed,
    shard: shardName(shard),
    counterexample: path ?? null,
    replay: path === undefined ? null : replayCommand(path, [], options),
    failures: counterexample?.failures ?? [],
    starved: starved ?? false,
    coverage: coverageOf(tally),
  };
  junit?.write(junitReport(result));
  junit?.commit();
  const marked = {
    ...result,
    command: 'verify',
    fingerprint: fingerprint([campaign, runs, ...(own ? [own.hash] : [])]),
  };
  printResult(options.json, marked, () => verifyReport(result, counterexample));
  return result.ok;
}

function checkFolder(folder: string): void {
  const present = writing(folder, () => statSync(folder, { throwIfNoEntry: false }));
  if (folder === '' || present?.isDirectory() === false) {
    throw new UsageError(`--out: "${folder}" is not a folder. Name a folder, new or not.`);
  }
  if (present === undefined) checkFolder(dirname(folder));
}

/** Named for its contents, so that it never replaces another counterexample. */
function save({ scenario, failures }: Counterexample, folder: string): string {
  const text = formatScenario(scenario);
  const hash = createHash('sha256').update(text).digest('hex').slice(0, 8);
  const path = join(folder, `${failures[0].name}-${hash}.yaml`);
  writing(folder, () => mkdirSync(folder, { recursive: true }));
  const file = new OutputFile(path);
  file.write(text);
  file.commit();
  return path;
}
