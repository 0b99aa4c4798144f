/** What if any one cable or node is lost, and later comes back? */
import { plan as planOf, type Plan } from '../planner/index.js';
import { toGraph, weakComponents } from '../plant/graph.js';
import type { Fault } from '../plant/network.js';
import { simulate } from '../properties/result.js';
import { checkConnected } from '../scenario/connectivity.js';
import { ScenarioError, type Scenario } from '../scenario/index.js';
import type { SimulationOptions } from '../simulation/index.js';
import { figuresOf, type Figures } from './figures.js';
import { lossName, remainder, takesDown, type Loss } from './losses.js';

export interface OutageTask {
  readonly scenario: Scenario;
  /** The whole network's, which is what its nodes run. */
  readonly plan: Plan;
  readonly loss: Loss;
  readonly forS: number;
  /** The module of a user's own controller. */
  readonly controllerPath?: string;
}

export interface Outage extends Figures {
  readonly lost: string;
  /** As a scenario would give it. */
  readonly fault: Fault;
  /** While it is lost, no link joins some of the other nodes to the rest, either way. */
  readonly partitioned: boolean;
  /** What is left would be certified, if it were planned as a network of its own. */
  readonly certified: boolean;
  readonly reasons: readonly string[];
  /** Links that were not lost, and stopped carrying all the same. */
  readonly stoppedLinks: number;
}

const LEAST_LOSS_S = 5;

/** Long enough to be no glitch, and for what is left to settle without it. */
export const usualLossS = ({ glitchS, timeConstantS }: Plan): number =>
  Math.ceil(Math.max(LEAST_LOSS_S, 2 * glitchS, 8 * timeConstantS));

export function outage(
  { scenario, plan, loss, forS }: OutageTask,
  controller?: SimulationOptions['controller'],
): Outage {
  const fault = { ...loss, afterBootS: 1, forS };
  const result = simulate(
    { ...scenario, faults: [...scenario.faults, fault] },
    { plan, controller },
  );
  const topology = remainder(scenario.topology, loss);
  const reasons = reasonsNotToCertify({ ...scenario, topology });
  const stopped = scenario.topology.links.filter(
    (link, at) => result.links[at].outageS > 0 && !takesDown(loss, link),
  );
  return {
    lost: lossName(loss),
    partitioned: weakComponents(toGraph(topology)).length > 1,
    certified: reasons.length === 0,
    reasons,
    ...figuresOf(result),
    stoppedLinks: stopped.length,
    fault,
  };
}

function reasonsNotToCertify(left: Scenario): readonly string[] {
  if (left.topology.nodes.length < 2) return ['Only one node is left.'];
  try {
    checkConnected(left.topology, () => undefined);
    return planOf(left).reasons;
  } catch (error) {
    if (!(error instanceof ScenarioError)) throw error;
    const [cause] = error.message.split('\n');
    return [cause[0].toUpperCase() + cause.slice(1)];
  }
}

/** The most telling first. */
const harms = (row: Outage): number[] => [
  Number(!row.ok),
  row.lostFrames,
  Number(row.partitioned),
  Number(!row.certified),
  row.stoppedLinks,
  // Links come back at a poll, so less than this is chance.
  Math.round(row.outageS * 100),
  row.peakFrames ?? 0,
];

export function worstFirst(a: Outage, b: Outage): number {
  const others = harms(b);
  const differences = harms(a).map((harm, at) => others[at] - harm);
  return differences.find((difference) => difference !== 0) ?? 0;
}
