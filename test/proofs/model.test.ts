/** The proofs are about the SMT model, so it must do what the JavaScript runtime does. */
import { expect, test } from 'vitest';
import {
  Bank,
  compileController,
  Controller,
  controllerDefinition,
  type ControllerParameters,
} from '../../machines/index.js';
import { port } from '../../machines/datapath/variables.js';
import { plan } from '../../planner/index.js';
import { randomStream } from '../../plant/random.js';
import { simulate } from '../../properties/index.js';
import { execute } from '../../proofs/model/execute.js';
import { anyState, stateNumber, subjectOf } from '../../proofs/model/state.js';
import { Solver } from '../../proofs/smt/solver.js';
import { all, not, WORD, type Term } from '../../proofs/smt/term.js';
import { equal } from '../../proofs/smt/words.js';
import { defineScenario } from '../../scenario/index.js';
import { thorough } from '../support/tools.js';

const PORTS = 2;
const { variables } = controllerDefinition;
const { tables } = subjectOf(controllerDefinition, {} as ControllerParameters, PORTS);

/** Each row of values, the node's first. */
type Values = Record<string, number>[];

function read(controller: Controller, input?: Parameters<Controller['poll']>[0]): Values {
  const row = (scope: 'node' | 'port', state: string, port = 0) => {
    const values = { state: stateNumber(tables[scope], state) };
    for (const variable of variables.filter((each) => each.scope === scope)) {
      const { name, storage } = variable;
      if (storage === 'register') values[name] = controller.read(variable, port);
      if (storage === 'input' && input) values[name] = input[name]?.[port] ?? 0;
    }
    return values;
  };
  const ports = Array.from({ length: PORTS }, (_, at) => row('port', controller.portState(at), at));
  return [row('node', controller.state), ...ports];
}

/** Listens to every controller during `run`. Keeps each poll with a new transition, and a few more. */
function listen(everyPolls: number, run: () => void, taken = new Set<string>()) {
  const polls: { before: Values; after: Values }[] = [];
  const { poll } = Object.getOwnPropertyDescriptors(Bank.prototype);
  const { send } = Object.getOwnPropertyDescriptors(Controller.prototype);
  let count = 0;
  Controller.prototype.send = function (port, event) {
    taken.add(`${port < 0 ? `node ${this.state}` : `port ${this.portState(port)}`} ${event}`);
    return send.value?.call(this, port, event) as number;
  };
  Bank.prototype.poll = function (node, input) {
    const controller = this['sinks'][node] as Controller;
    const [before, known] = [read(controller, input), taken.size];
    poll.value?.call(this, node, input);
    if (taken.size > known || ++count % everyPolls === 0) {
      polls.push({ before, after: read(controller) });
    }
  };
  try {
    run();
  } finally {
    Object.defineProperties(Bank.prototype, { poll });
    Object.defineProperties(Controller.prototype, { send });
  }
  return { polls, taken };
}

async function expectAgreement(
  parameters: ControllerParameters,
  { polls }: ReturnType<typeof listen>,
) {
  const subject = subjectOf(controllerDefinition, parameters, PORTS);
  const start = anyState(subject, PORTS);
  const { after: end } = execute(subject, start, ({ entry, visit }) =>
    entry.ports.reduce((state, _, port) => visit(state, port), entry),
  );
  const pair = ({ node, ports }: typeof start, values: Values) =>
    [node, ...ports].flatMap((row, at) =>
      Object.entries(values[at]).map(([name, value]) => ({ name, term: row[name], value })),
    );
  const pin = (term: Term, value: number) => {
    if (term.sort === WORD) return equal(term, value);
    return value ? term : not(term);
  };

  const terms = pair(end, polls[0].after).map(({ term }) => term);
  const solver = await Solver.start(10);
  for (const { before, after } of polls) {
    const answer = solver.check(
      all(...pair(start, before).map(({ term, value }) => pin(term, value))),
      'words',
    );
    const expected = pair(end, after);
    const found = answer.kind === 'sat' ? answer.valuesOf(terms) : [];
    expect(
      found.map((value, at) => [expected[at].name, value]),
      JSON.stringify(before),
    ).toEqual(expected.map(({ name, value }) => [name, value]));
  }
  solver.stop();
}

/** Waits of a few polls, so that random inputs get everywhere. */
const BRISK = {
  countingPolls: 2,
  dwellPolls: 4,
  windowPolls: 4,
  meanShift: 1,
  meanPolls: 2,
  timeoutPolls: 12,
  holdPolls: 3,
  settlePolls: 3,
  trimPolls: 4,
  glitchPolls: 3,
  rejoinPolls: 2,
  doubtPolls: 4,
  mergePolls: 5,
  overtimePolls: 2,
  agreePolls: 5,
  probationPolls: 6,
  calmPolls: 3,
  recoveryPolls: 3,
  integralShift: 3,
};

function runAtRandom(parameters: ControllerParameters, boots: number): void {
  const compiled = compileController(parameters);
  const random = randomStream(1, 'polls');
  const sizes = [1, 3, 8, 20, parameters.jumpFrames, 2 ** 31];
  for (let boot = 0; boot < boots; boot++) {
    const resumeFromPpt = boot % 8 === 7 ? Math.round((random() - 0.5) * 2 ** 30) : undefined;
    const controller = new Controller(compiled, { ports: PORTS, resumeFromPpt });
    const [counter, speeds] = [new Int32Array(PORTS), new Int32Array(PORTS)];
    const [moves, faults] = [random() ** 2, random() ** 2 / 4];
    const flags = (chance: number) => Uint8Array.from(counter, () => Number(random() < chance));
    for (let poll = 0; poll < 80; poll++) {
      for (let port = 0; port < PORTS; port++) {
        const size = sizes[Math.floor(random() ** 2 * sizes.length)];
        // A move may last, as a stall or a drift does.
        if (random() < 0.5)
          speeds[port] = random() < moves ? Math.round((2 * random() - 1) * size) : 0;
        counter[port] += speeds[port];
      }
      // A stamp agrees with a carrying port's midpoint, unless something is amiss.
      const lead = counter.map((frames, at) => {
        if (random() < faults) return Math.round((2 * random() - 1) * 2 ** (32 * random() - 1));
        return controller.portState(at) === 'carrying'
          ? frames - controller.read(port.midpoint, at)
          : 0;
      });
      const [linkUp, hasStamp] = [flags(1 - faults), flags(1 - faults / 2)];
      controller.poll({ counter, linkUp, bufferError: flags(faults / 2), lead, hasStamp });
    }
  }
}

test.runIf(thorough)(
  'agrees with the actors on random polls that take every transition',
  async () => {
    const settings: [string[], Partial<ControllerParameters>][] = [
      [['actuator.kind=stepped', 'actuator.maxStepsPerPoll=3'], { holdPolls: 6 }],
      [['profile=bittide-hardware'], {}],
      [['links.stamped=true'], {}],
      // A link can reach its guard band, or stall as it carries, only if that is not taken for a slip.
      [['controller.strategy=pi', 'links.counterBits=12'], { jumpFrames: 4, slipFine: 20 * 256 }],
      [['controller.strategy=proportional'], {}],
    ];
    const taken = new Set<string>();
    for (const [overrides, changes] of settings) {
      const { parameters: planned } = plan(defineScenario('complete:3', overrides));
      const stagePolls = planned.stagePolls.map((polls) => Math.min(polls, 2));
      const stageErrorFrames = planned.stageErrorFrames.map((frames, stage) =>
        stage === planned.reframeStage + 1 ? Math.min(frames, 6) : frames,
      );
      const parameters = { ...planned, ...BRISK, stagePolls, stageErrorFrames, ...changes };
      const heard = listen(4001, () => runAtRandom(parameters, 150), thorough ? new Set() : taken);
      heard.taken.forEach((transition) => taken.add(transition));
      await expectAgreement(parameters, heard);
    }
    const every = Object.entries(tables).flatMap(([scope, { transitions }]) =>
      transitions.map(({ from, event }) => `${scope} ${from} ${event}`),
    );
    // No input can raise this: a link is adrift only after a trial, and so its node is degraded by then.
    taken.add('node operational INPUT_ADRIFT');
    expect(every.filter((transition) => !taken.has(transition))).toEqual([]);
  },
);

test('agrees with the actors on polls recorded from a boot and a lost link', async () => {
  const scenario = defineScenario({
    topology: 'complete:3',
    controller: { pollUs: 1000 },
    faults: [{ kind: 'link-stall', from: '0', to: '1', afterBootS: 0.1 }],
    durationS: 8,
  });
  const heard = listen(1009, () => simulate(scenario));
  expect(heard.taken).toContain('node operational LINK_MISSING');
  await expectAgreement(plan(scenario).parameters, heard);
});
