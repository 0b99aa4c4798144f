import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { scratchFolder } from '../support/reframe.js';
import { thorough } from '../support/tools.js';
import { shellIn } from './shell.js';

const example = (name: string) =>
  fileURLToPath(new URL(`../../examples/shards/${name}`, import.meta.url));

/**
 * Runs a job at once, from a copy of its script as Slurm does, and logs each task's exit code.
 * The task whose number is in LOST_TASK never starts.
 */
const sbatch = `
while [[ $1 == --* ]]; do
  case $1 in
    --array=1-*) last=\${1#*=1-} ;;
    --output=*) output=\${1#*=} ;;
    --dependency=*) [[ $1 == --dependency=afterany:41 ]] || exit 1 ;;
  esac
  shift
done
cp "$1" spooled
for task in $(seq "\${last:-1}"); do
  [[ $task == "$LOST_TASK" ]] && continue
  SLURM_CPUS_PER_TASK=1 SLURM_ARRAY_TASK_ID=\${last:+$task} bash spooled "\${@:2}" >"\${output/\\%a/$task}" 2>&1
  echo $? >>codes
done
echo "41;cluster"`;

test.runIf(thorough).each([
  ['gives one verdict', {}, /Certified, with no property failing: 1 of 2\.[^]*0\n1\n1\n$/],
  ['gives none if a task is lost', { LOST_TASK: '2' }, /Shard 2\/2 is missing[^]*0\n2\n$/],
])('the Slurm array %s', (_, env, ending) => {
  const shell = shellIn(scratchFolder(), { sbatch });
  const job = "sweep line:2 --vary 'links.bufferFrames=32, 4' --set controller.pollUs=5000";
  expect(shell(`bash "${example('slurm.sh')}" 2 ${job}`, env).stdout).toMatch(/^Job 41 will write/);
  expect(shell('cat reframe-shards.*/verdict.txt codes').stdout).toMatch(ending);
});

test.runIf(thorough)("the CI matrix's steps give one verdict", () => {
  const { env, jobs } = parse(readFileSync(example('github-actions.yml'), 'utf8'));
  const shell = shellIn(scratchFolder(), { npm: 'true', npx: 'shift; exec "$@"' });
  const COMMAND = `${env.COMMAND} --runs 4 --max-nodes 3 --set controller.pollUs=5000`;
  const script = ({ steps }: { steps: { run?: string }[] }) =>
    steps.flatMap(({ run }) => run ?? []).join(' && ');

  const shards: number[] = jobs.shard.strategy.matrix.shard;
  for (const shard of shards) {
    const line = script(jobs.shard)
      .replaceAll('${{ matrix.shard }}', `${shard}`)
      .replaceAll('${{ strategy.job-total }}', `${shards.length}`);
    expect(shell(line, { COMMAND }).status).toBe(0);
  }
  expect(shell(script(jobs.verdict))).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^4 runs/),
  });
});
