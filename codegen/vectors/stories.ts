/** What the self-tests put a node through. Inputs are held between changes, so the list is short. */
import {
  compileController,
  type ControllerParameters,
  type NodeState,
} from '../../machines/index.js';
import { scopes } from '../program/lower.js';
import type { Design } from '../target.js';
import { Recorder, type Vector } from './recorder.js';

export interface Recording {
  readonly vectors: readonly Vector[];
  readonly polls: number;
  /** The charts' transitions, as `chart: state on EVENT`. */
  readonly reached: readonly string[];
  readonly missed: readonly string[];
}

type Story = (node: Recorder, parameters: ControllerParameters) => void;

/** A slow plan's recording stops here, after a few seconds. */
const MOST_PORT_POLLS = 24_000_000;

/** All the controller's waits, end to end. */
const patience = (p: ControllerParameters): number =>
  Object.entries(p).reduce(
    (sum, [name, value]) => sum + (name.endsWith('Polls') ? Number(value) : 0),
    0,
  );

const reach = (node: Recorder, p: ControllerParameters, state: NodeState): void =>
  node.hold(patience(p), () => node.isIn(state));

/** Moves the first link, no faster than a live one can. */
function move(node: Recorder, p: ControllerParameters, frames: number): void {
  node.input.counter[0] += Math.min(frames, p.jumpFrames);
  node.hold();
}

/** The first link stays up while its counter runs off, and then comes back to life. */
function stall(node: Recorder, p: ControllerParameters): void {
  for (let poll = 0; poll < 3; poll++) {
    node.input.counter[0] -= p.jumpFrames + 1;
    node.hold();
  }
  node.hold(2);
}

/** The first `links` go down and come back. */
function flap(node: Recorder, links: number): void {
  node.input.linkUp.fill(0, 0, links);
  node.input.counter.fill(0, 0, links);
  node.hold(2);
  node.input.linkUp.fill(1);
  node.hold(2);
}

/** Boots with links that are off centre, as they are before a reframe, and then return. */
function boot(node: Recorder, p: ControllerParameters, state: NodeState): void {
  node.hold();
  node.input.counter.forEach((_, port) => (node.input.counter[port] = (port % 3) - 2));
  node.hold(patience(p), () => node.isIn(state) || node.isIn('reframing'));
  node.input.counter.fill(0);
  reach(node, p, state);
}

/** Counters near their limits, and flags at random. */
const noise: Story = (node, p) => {
  const { counter, linkUp, bufferError } = node.input;
  const sizes = [1, 1, p.calmFrames + 1, p.guardFrames, p.jumpFrames, 2 ** 31];
  let seed = 1;
  const draw = (choices: number): number => (seed = (seed * 48271) % 0x7fffffff) % choices;
  for (let vector = 0; vector < 24; vector++) {
    for (let port = 0; port < node.ports; port++) {
      counter[port] += (draw(3) - 1) * (sizes[draw(sizes.length)] - draw(2));
      linkUp[port] = Number(draw(16) > 0);
      bufferError[port] = Number(draw(16) === 0);
    }
    node.hold(1 + draw(4));
  }
};

const service: Story = (node, p) => {
  const drift = (port: number): void => {
    node.input.counter[port] += p.calmFrames + p.deadbandFrames + 1;
    node.hold(p.reframePolls + 1);
  };
  boot(node, p, 'operational');
  drift(0);
  node.input.bufferError[0] = 1;
  node.hold();
  node.input.bufferError[0] = 0;
  drift(node.ports - 1);
  stall(node, p);
  flap(node, 1);
  node.hold(patience(p), () => node.carries(0));
  stall(node, p);
  node.hold(patience(p), () => node.carries(0));
  // A stall that begins late in a poll shows first as a small drop.
  move(node, p, -p.calmFrames - 1);
  stall(node, p);
  reach(node, p, 'operational');
  noise(node, p);
};

const recovery: Story = (node, p) => {
  const overrun = (): void => {
    for (let turn = 0; turn < 2; turn++) move(node, p, p.guardFrames);
  };
  boot(node, p, 'operational');
  overrun();
  reach(node, p, 'operational');
  flap(node, node.ports);
  node.input.linkUp.fill(0, 1);
  reach(node, p, 'degraded');
  overrun();
  reach(node, p, 'degraded');
};

/** A node that has never booted takes whatever comes back, and follows it until it is calm. */
const lost: Story = (node, p) => {
  boot(node, p, 'proportional');
  flap(node, node.ports);
  // The input still moves as its probation ends.
  node.hold(Math.max(0, p.probationPolls - 8));
  move(node, p, p.guardFrames);
  reach(node, p, 'faulted');
  flap(node, node.ports);
};

const neverStill =
  (state: NodeState): Story =>
  (node, p) => {
    boot(node, p, state);
    for (let window = 0; window < 8 && node.isIn(state); window++) {
      move(node, p, p.marginFrames + 1);
      node.hold(p.windowPolls - 1, () => !node.isIn(state));
    }
  };

const losesInputs =
  (state: NodeState): Story =>
  (node, p) => {
    boot(node, p, state);
    flap(node, node.ports);
  };

const shortOfOne: Story = (node, p) => {
  boot(node, p, 'confirming');
  flap(node, 1);
  reach(node, p, 'degraded');
  flap(node, node.ports);
};

const booting = ['proportional', 'detecting', 'holding', 'reframing', 'confirming'] as const;

/** The most telling come first, in case the polls run out. */
const stories: readonly Story[] = [
  noise,
  service,
  recovery,
  lost,
  shortOfOne,
  ...booting.map(losesInputs),
  neverStill('detecting'),
  neverStill('confirming'),
];

/** Records the self-tests' vectors from the XState actors. */
export function recordVectors({ parameters, ports, definition }: Design): Recording {
  const compiled = compileController(parameters, definition);
  const node = new Recorder(compiled, ports, Math.ceil(MOST_PORT_POLLS / (ports + 1)));
  for (const story of stories) {
    if (node.spent) break;
    node.reset();
    story(node, parameters);
  }
  const all = scopes.flatMap((chart) =>
    compiled.tables[chart].transitions.map(({ from, event }) => `${chart}: ${from} on ${event}`),
  );
  return {
    vectors: node.vectors,
    polls: node.polls,
    reached: all.filter((each) => node.taken.has(each)),
    missed: all.filter((each) => !node.taken.has(each)),
  };
}
