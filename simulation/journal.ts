import type { NodeState, PortState } from '../machines/index.js';
import { extended } from '../plant/frames/history.js';
import type { FrameModel } from '../plant/frames/model.js';
import type { TimedTransition } from '../streams/closed-loop.js';

export interface StateChange<State> {
  readonly timeS: number;
  readonly state: State;
  readonly reason: string;
}

export interface NodeEntry extends StateChange<NodeState> {
  /** The clock's lead at that moment. Two of these give its mean frequency in between. */
  readonly leadFrames: number;
  readonly oscillatorPpm: number;
}

/** A link that has failed, and that its port stops. */
export interface Departure {
  readonly timeS: number;
  readonly link: number;
  /** How far the node's correction changed in that poll. */
  readonly stepPpt: number;
  /** How far its healthy links had moved, in that poll and the one before. */
  readonly movedFrames: number;
}

export const isInService = (state: NodeState): boolean =>
  state === 'operational' || state === 'degraded';

/** Every change of state, with what the plant measured at that moment. */
export class Journal {
  readonly nodes: NodeEntry[][];
  readonly links: (readonly StateChange<PortState>[])[];
  /** When each node's controller started. Infinity while it is off. */
  readonly poweredS: number[];
  /** When each first carried data after that. Infinity until it does. */
  readonly servedSinceS: number[];
  /** Each counter just before the first node reframed. Null for a link that was not running. */
  beforeReframeFrames?: readonly (number | null)[];
  /** Each link's λ when it first came up. */
  readonly lambdaFrames: number[] = [];
  readonly departures: Departure[] = [];
  lastChangeS = 0;

  constructor(private readonly plant: FrameModel) {
    this.nodes = plant.nodes.map(() => []);
    this.links = plant.wires.map(() => []);
    this.poweredS = plant.nodes.map(() => Infinity);
    this.servedSinceS = plant.nodes.map(() => Infinity);
  }

  add(transition: TimedTransition): void {
    const { plant } = this;
    const { timeS, node, reason } = transition;
    if (transition.from === transition.to) return;
    this.lastChangeS = timeS;

    if (transition.chart === 'port') {
      const link = plant.linksIn[node][transition.port];
      this.links[link] = extended(this.links[link], { timeS, state: transition.to, reason });
      this.lambdaFrames[link] ??= plant.wires[link].lambdaFrames;
      const failed = transition.to === 'down' || transition.to === 'slipped';
      if (transition.from === 'carrying' && failed && plant.boards.hasController(node)) {
        this.addDeparture(node, link);
      }
      return;
    }
    const state = transition.to;
    const [leadFrames, oscillatorPpm] = [plant.leadFrames(node), plant.oscillatorPpm(node)];
    this.nodes[node].push({ timeS, state, reason, leadFrames, oscillatorPpm });
    if (transition.from === 'off') this.poweredS[node] = timeS;
    if (state === 'off') this.poweredS[node] = this.servedSinceS[node] = Infinity;
    if (isInService(state)) this.servedSinceS[node] = Math.min(this.servedSinceS[node], timeS);
    if (state === 'reframing') {
      this.beforeReframeFrames ??= plant.wires.map((wire) =>
        wire.healthy ? wire.counterFrames(timeS) : null,
      );
    }
  }

  private addDeparture(node: number, link: number): void {
    const { boards, wires, linksIn, nowS, pollS } = this.plant;
    const moves = linksIn[node].map((each) => {
      const wire = wires[each];
      if (!wire.healthy) return 0;
      const [now, last, before] = [0, 1, 2].map((polls) =>
        wire.counterFrames(nowS - polls * pollS),
      );
      return Math.abs(now - last) + Math.abs(last - before) + 1;
    });
    const movedFrames = moves.reduce((sum, frames) => sum + frames);
    const stepPpt = Math.abs(boards.appliedPpt[node] - boards.earlierPpt[node]);
    this.departures.push({ timeS: nowS, link, stepPpt, movedFrames });
  }

  nodeState(node: number): NodeState {
    return this.nodes[node].at(-1)?.state ?? 'off';
  }

  linkState(link: number): PortState {
    return this.links[link].at(-1)?.state ?? 'down';
  }

  /** When the last node first carried data. Null while there is one that never has. */
  get bootS(): number | null {
    let latestS = 0;
    for (const entries of this.nodes) {
      const served = entries.find(({ state }) => isInService(state));
      if (served === undefined) return null;
      latestS = Math.max(latestS, served.timeS);
    }
    return latestS;
  }
}
