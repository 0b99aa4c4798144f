/** Finds an obligation that a mutant fails, asking only what the mutation has changed. */
import { controllerDefinition } from '../../dist/machines/index.js';
import { plan } from '../../dist/planner/index.js';
import { subjectOf } from '../../dist/proofs/model/state.js';
import { Solver } from '../../dist/proofs/smt/solver.js';
import { claimsFor } from '../../dist/proofs/specification/index.js';
import { refute } from '../../dist/proofs/step/argument.js';
import { anyPoll } from '../../dist/proofs/step/poll.js';
import { defineScenario } from '../../dist/scenario/index.js';

const BUDGET_S = 10;

/** The first absorbs, and has steps, jitter and stamps. The second reframes, and has none of them. */
const PLANS = [
  ['profile=bittide-hardware', 'links.stamped=true'],
  [],
  ['controller.strategy=pi'],
].map((settings) => plan(defineScenario('ring:4', settings)));

/** Gives terms that are spelt alike one number. */
function numbering(known = new Map()) {
  const [own, done] = [new Map(), new WeakMap()];
  const numberOf = (term) => {
    if (done.has(term)) return done.get(term);
    const spelling = `${term.sort} ${term.head} ${term.operands.map(numberOf)}`;
    if (!known.has(spelling) && !own.has(spelling)) own.set(spelling, known.size + own.size);
    done.set(term, known.get(spelling) ?? own.get(spelling));
    return done.get(term);
  };
  return { numberOf, own };
}

function argumentsOf(definition, { parameters, ports }) {
  const poll = anyPoll(subjectOf(definition, parameters, ports));
  return claimsFor(parameters).claims.flatMap((claim) =>
    claim
      .argue(poll)
      .map((argument, at) => ({ name: claim.name, key: `${claim.name} ${at}`, argument })),
  );
}

/** What is proved of the definition itself for one plan, and what each argument cost. */
async function baselineOf(planned) {
  const solver = await Solver.start(3 * BUDGET_S);
  const { numberOf, own: known } = numbering();
  const [proved, costs] = [new Set(), new Map()];
  for (const { name, key, argument } of argumentsOf(controllerDefinition, planned)) {
    const start = process.cpuUsage();
    if (refute(solver, argument).length > 0) throw new Error(`${name} fails with no mutation.`);
    costs.set(key, process.cpuUsage(start).user);
    const { given, goals, covers = {} } = argument;
    const note = (verb, term) => proved.add(`${numberOf(given)} ${verb} ${numberOf(term)}`);
    for (const { holds } of goals) note('gives', holds);
    for (const term of Object.values(covers)) note('allows', term);
  }
  solver.stop();
  return { known, proved, costs };
}

/** The parts of the arguments that the mutation has changed, the cheapest first. */
function questions(definition, planned, { known, proved, costs }) {
  const { numberOf } = numbering(known);
  return argumentsOf(definition, planned)
    .flatMap(({ name, key, argument }) => {
      const isNew = (verb, term) =>
        !proved.has(`${numberOf(argument.given)} ${verb} ${numberOf(term)}`);
      const goals = argument.goals.filter(({ holds }) => isNew('gives', holds));
      const covers = Object.entries(argument.covers ?? {}).filter(([, term]) =>
        isNew('allows', term),
      );
      if (goals.length + covers.length === 0) return [];
      const changed = { goals, covers: Object.fromEntries(covers), explain: undefined };
      return { name, cost: costs.get(key), argument: { ...argument, ...changed } };
    })
    .sort((one, other) => one.cost - other.cost);
}

/** Gives a function that names an obligation which a mutant fails, if there is one. */
export function proofKiller() {
  const baselines = [];
  return async (mutant) => {
    const definition = mutant.apply();
    for (const [at, planned] of PLANS.entries()) {
      baselines[at] ??= await baselineOf(planned);
      const solver = await Solver.start(BUDGET_S);
      // A question that is left undecided fails `prove`, but is no evidence here.
      const failed = questions(definition, planned, baselines[at]).find(({ argument }) =>
        /^(Not always|The proof is empty)/.test(refute(solver, argument)[0] ?? ''),
      );
      solver.stop();
      if (failed) return failed.name;
    }
  };
}
