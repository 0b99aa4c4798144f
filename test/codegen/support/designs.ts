/** Plans that between them use every branch of the datapath, and the extremes of its size. */
import { designOf } from '../../../cli/generate/scaling.js';
import type { Design } from '../../../codegen/index.js';
import { plan } from '../../../planner/index.js';
import { defineScenario, type Scenario } from '../../../scenario/index.js';
import { thorough } from '../../support/tools.js';

export const designFor = (scenario: Scenario): Design => designOf(scenario, plan(scenario));

/** Waits of a few polls, so that random inputs get through them. Any other is 8. */
const hurry = {
  countingPolls: 2,
  windowPolls: 4,
  timeoutPolls: 12,
  meanShift: 2,
  meanPolls: 4,
  holdPolls: 3,
  settlePolls: 5,
  probationPolls: 40,
  calmPolls: 6,
  rejoinPolls: 4,
  mergePolls: 100,
};

function hurried(family: string, overrides: string[], changes = {}): Design {
  const design = designFor(defineScenario(family, overrides));
  const planned = design.parameters;
  const waits = Object.entries(planned).filter(
    ([name, polls]) => /Polls$/.test(name) && polls !== 0,
  );
  const short = Object.fromEntries(waits.map(([name]) => [name, 8]));
  const stagePolls = planned.stagePolls.map((polls) => Math.min(polls, 1));
  // So few polls leave so little error that a node would never give up its reframe.
  const stageErrorFrames = planned.stageErrorFrames.map((frames, stage) =>
    stage === planned.reframeStage + 2 ? Math.min(frames, 3) : frames,
  );
  const tables = { stagePolls, stageErrorFrames };
  return { ...design, parameters: { ...planned, ...short, ...hurry, ...tables, ...changes } };
}

export const designs = {
  '7 ports, as planned': designFor(defineScenario('complete:8')),
  '2 ports, stepped, 12-bit counters': hurried('ring:3', [
    'actuator.kind=stepped',
    'actuator.maxStepsPerPoll=3',
    'links.counterBits=12',
    'links.jitterFrames=1',
  ]),
  '1 port, pi': hurried('oneway-ring:3', ['controller.strategy=pi']),
  '15 ports, proportional': hurried('complete:16', ['controller.strategy=proportional']),
  '3 ports, absorbing': hurried('complete:4', ['profile=bittide-hardware']),
  '2 ports, stamped': hurried('ring:3', ['profile=bittide-hardware', 'links.stamped=true']),
  // Three transitions need a margin or a guard band that hides a jump,
  // and a trial that outlasts a slow drift. Its links' means judge no slips.
  '2 ports, fixed gain, odd waits': hurried(
    'ring:3',
    ['controller.schedule=fixed', 'controller.marginFrames=200'],
    {
      windowPolls: 1,
      meanShift: 0,
      meanPolls: 1,
      trimPolls: 0,
      jitterFrames: 1,
      trendShift: 2,
      rejoinPolls: 60,
      doubtPolls: 200,
      guardFrames: 100,
      calmPolls: 240,
      probationPolls: 300,
      mergePolls: 600,
    },
  ),
};

export const stamped: Design = hurried('ring:3', [
  'profile=bittide-hardware',
  'links.stamped=true',
]);

/** The controller whose size and speed are promised. */
export const profiled = (family = 'complete:8', ...overrides: string[]): Design =>
  designFor(defineScenario(family, ['profile=bittide-hardware', ...overrides]));

export type DesignName = keyof typeof designs;

export const designNames = Object.keys(designs) as DesignName[];

/** Those that go through each toolchain's warnings. */
export const lintedDesigns = thorough ? designNames : designNames.slice(1, 2);
