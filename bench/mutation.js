/**
 * The share of the definition's mutants that the proofs kill, and that the tests kill.
 * `node bench/mutation.js [--sample 60] [--seed 1] [--by proofs] [--tests file] [numbers of mutants...]`
 */
import { parseArgs } from 'node:util';
import { controllerDefinition } from '../dist/machines/index.js';
import { randomStream } from '../dist/plant/random.js';
import { spell } from '../dist/proofs/model/expression.js';
import { mutantsOf } from './mutation/mutants.js';
import { proofKiller } from './mutation/proofs.js';
import { testKiller } from './mutation/tests.js';

const KILLERS = { proofs: proofKiller, tests: testKiller };

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    sample: { type: 'string', default: '60' },
    seed: { type: 'string', default: '1' },
    tests: { type: 'string', multiple: true, default: [] },
    by: { type: 'string', multiple: true, default: Object.keys(KILLERS) },
  },
});

function describe({ number, kind, place, node }) {
  const head = `${number}: ${kind}, in ${place}`;
  if (Array.isArray(node)) return head;
  if (node.op === 'send') return `${head}: send ${node.event} to the ${node.chart}`;
  return `${head}: ${node.op === 'set' ? `${node.variable.name} = ${spell(node.value, 2)}` : spell(node, 2)}`;
}

const all = mutantsOf(controllerDefinition).map((mutant, number) => ({ ...mutant, number }));
const random = randomStream(Number(values.seed), 'mutants');
const shuffled = all
  .map((mutant) => ({ ...mutant, key: random() }))
  .sort((one, other) => one.key - other.key);
const sample =
  positionals.length > 0
    ? positionals.map((number) => all[number])
    : shuffled.slice(0, Number(values.sample));
console.log(`${sample.length} of ${all.length} mutants`);

const killers = [];
for (const name of values.by) killers.push([name, KILLERS[name](values)]);

const verdicts = [];
for (const mutant of sample) {
  const verdict = {};
  for (const [name, kill] of killers) verdict[name] = await kill(mutant);
  verdicts.push(verdict);
  const cells = Object.entries(verdict).map(([name, by]) => `${name}: ${by ?? 'SURVIVES'}`);
  console.log([describe(mutant), ...cells].join(' | '));
}

for (const names of [
  ...values.by.map((name) => [name]),
  ...(values.by.length > 1 ? [values.by] : []),
]) {
  const killed = verdicts.filter((verdict) => names.some((name) => verdict[name])).length;
  console.log(
    `Killed by ${names.join(' or ')}: ${killed} of ${sample.length}, or ${Math.round((100 * killed) / sample.length)}%`,
  );
}
