/** Plans that between them use every branch of the datapath, and the extremes of its size. */
import type { Design } from '../../../codegen/index.js';
import { plan } from '../../../planner/index.js';
import { pollFrames } from '../../../plant/network.js';
import { defineScenario, type Scenario } from '../../../scenario/index.js';
import { thorough } from '../../support/tools.js';

export function designFor(scenario: Scenario): Design {
  const { parameters, ports } = plan(scenario);
  const { clock, controller } = scenario;
  return { parameters, ports, pollFrames: pollFrames(clock.nominalHz, controller.pollUs) };
}

/** Waits of a few polls, so that random inputs get through them. Any other is 8. */
const hurry = {
  countingPolls: 2,
  joinPolls: 4,
  windowPolls: 4,
  timeoutPolls: 12,
  meanShift: 2,
  meanPolls: 4,
  holdPolls: 3,
  settlePolls: 5,
  reframePolls: 3,
  probationPolls: 40,
  calmPolls: 6,
};

function hurried(family: string, ...overrides: string[]): Design {
  const design = designFor(defineScenario(family, overrides));
  const waits = Object.keys(design.parameters).filter((name) => name.endsWith('Polls'));
  const short = Object.fromEntries(waits.map((name) => [name, 8]));
  return { ...design, parameters: { ...design.parameters, ...short, ...hurry } };
}

export const designs = {
  '7 ports, as planned': designFor(defineScenario('complete:8')),
  '2 ports, stepped, 12-bit counters': hurried(
    'ring:3',
    'actuator.kind=stepped',
    'actuator.maxStepsPerPoll=3',
    'links.counterBits=12',
  ),
  '1 port, pi': hurried('oneway-ring:3', 'controller.strategy=pi'),
  '15 ports, proportional': hurried('complete:16', 'controller.strategy=proportional'),
};

export type DesignName = keyof typeof designs;

export const designNames = Object.keys(designs) as DesignName[];

/** Those that go through each toolchain's warnings. */
export const lintedDesigns = thorough ? designNames : designNames.slice(0, 2);
