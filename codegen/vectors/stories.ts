/** What the self-tests put a node through. Inputs are held between changes, so the list is short. */
import {
  compileController,
  controllerDefinition,
  type ControllerParameters,
} from '../../machines/index.js';
import { FINE_SHIFT } from '../../machines/parameters.js';
import { scopes } from '../program/lower.js';
import type { Design } from '../target.js';
import { Recorder, transitionName } from './recorder.js';
import { findRoutes, type Route } from './search.js';
import type { InputName, Vector } from './vector.js';

export interface Recording {
  readonly vectors: readonly Vector[];
  readonly polls: number;
  /** The charts' transitions, as `chart: state on EVENT`. */
  readonly reached: readonly string[];
  readonly missed: readonly string[];
}

/** A slow plan's recording stops here, after a few seconds. */
const MOST_PORT_POLLS = 24_000_000;

/** A seeded choice among `choices`. */
function chooser(): (choices: number) => number {
  let seed = 1;
  return (choices) => (seed = (seed * 48271) % 0x7fffffff) % choices;
}

/** Counters near their limits, and flags at random. */
function noise(node: Recorder, p: ControllerParameters): void {
  const { counter, linkUp, bufferError, lead, hasStamp } = node.input;
  const sizes = [1, 1, p.calmFrames + 1, p.guardFrames, p.jumpFrames, 2 ** 31];
  const draw = chooser();
  for (let vector = 0; vector < 24; vector++) {
    for (let port = 0; port < node.ports; port++) {
      const frames = (draw(3) - 1) * (sizes[draw(sizes.length)] - draw(2));
      counter[port] += frames;
      lead[port] += frames + Number(draw(16) === 0);
      hasStamp[port] = Number(draw(16) > 0);
      linkUp[port] = Number(draw(16) > 0);
      bufferError[port] = Number(draw(16) === 0);
    }
    node.hold(1 + draw(4));
  }
}

/** A boot and a drift with counters that never rest, so that every gain has something to multiply. */
function ordinaryLife(node: Recorder, p: ControllerParameters): void {
  const { counter, lead } = node.input;
  const draw = chooser();
  const polls = Math.ceil((p.dwellPolls + p.settlePolls) / 48);
  for (let vector = 0; vector < 96 && !node.carries(0); vector++) {
    counter.forEach((_, port) => (counter[port] = draw(2)));
    lead.set(counter);
    node.hold(polls);
  }
  for (let frames = 0; frames < Math.min(12, p.guardFrames); frames++) {
    counter.forEach((_, port) => (counter[port] += port % 2 === 0 ? 1 : -draw(2)));
    lead.set(counter);
    node.hold(p.rejoinPolls + 1);
  }
  mishaps(node, p);
  noise(node, p);
}

/** The first link goes just past each of its limits, so that a looser one would show. */
function mishaps(node: Recorder, p: ControllerParameters): void {
  const { counter, lead, linkUp } = node.input;
  const move = (frames: number, polls: number): void => {
    counter[0] += frames;
    lead[0] += frames;
    node.hold(polls);
  };
  const calmPolls = 2 * p.rejoinPolls + 2;
  const drop = (polls: number): void => {
    linkUp[0] = 0;
    move(-counter[0], polls);
    linkUp[0] = 1;
    node.hold(calmPolls);
  };
  drop(1);
  move(-(p.slipFine >> FINE_SHIFT) - 1, calmPolls);
  for (let frames = 0; frames < Math.min(64, 2 * p.guardFrames) && node.carries(0); frames++) {
    move(1, 2 ** (p.trendShift + 1));
  }
  node.hold(calmPolls);
  drop(p.glitchPolls + 2);
}

function follow(node: Recorder, { keptPpt, holds }: Route): void {
  node.reset(keptPpt);
  for (const { polls, ...input } of holds) {
    for (const name of Object.keys(input) as InputName[]) {
      node.input[name].fill(input[name].at(-1) as number).set([input[name][0]]);
    }
    node.hold(polls);
  }
}

/** Records the self-tests' vectors from the XState actors. */
export function recordVectors({
  parameters,
  ports,
  definition = controllerDefinition,
}: Design): Recording {
  const compiled = compileController(parameters, definition);
  const node = new Recorder(compiled, ports, Math.ceil(MOST_PORT_POLLS / (ports + 1)));
  const routes = [...findRoutes(compiled, definition.variables, ports)].sort(
    ([, a], [, b]) => a.polls - b.polls,
  );
  const followWhile = (fits: (route: Route) => boolean): void => {
    for (const [goal, route] of routes)
      if (!node.taken.has(goal) && fits(route)) follow(node, route);
  };

  // The quickest come first, for a simulator that is stopped early.
  node.reset();
  noise(node, parameters);
  for (const beyondTheRange of [2 ** 31 - 1, -(2 ** 31)]) {
    node.reset(beyondTheRange);
    node.hold(2);
  }
  followWhile(({ polls }) => polls < Math.min(parameters.dwellPolls, node.pollsLeft));
  node.reset();
  ordinaryLife(node, parameters);
  followWhile(({ polls }) => polls <= node.pollsLeft);

  const all = scopes.flatMap((chart) =>
    compiled.tables[chart].transitions.map(({ from, event }) => transitionName(chart, from, event)),
  );
  return {
    vectors: node.vectors,
    polls: node.polls,
    reached: all.filter((each) => node.taken.has(each)),
    missed: all.filter((each) => !node.taken.has(each)),
  };
}
