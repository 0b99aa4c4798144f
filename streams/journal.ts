import type { NodeState, PortState } from '../machines/index.js';
import type { FrameModel } from '../plant/frames/model.js';
import type { TimedTransition } from './closed-loop.js';

export interface StateChange<State> {
  readonly timeS: number;
  readonly state: State;
  readonly reason: string;
}

export interface NodeEntry extends StateChange<NodeState> {
  /** The clock's lead at that moment. Two of these give its mean frequency in between. */
  readonly leadFrames: number;
}

export const isInService = (state: NodeState): boolean =>
  state === 'operational' || state === 'degraded';

/** Every change of state, with what the plant measured at that moment. */
export class Journal {
  readonly nodes: NodeEntry[][];
  readonly links: StateChange<PortState>[][];
  /** How often each node has reframed again while carrying data. */
  readonly reframes: number[];
  /** Each counter just before the first node reframed. Null for a link that was not running. */
  beforeReframeFrames?: readonly (number | null)[];
  /** Each link's λ when it first came up. */
  readonly lambdaFrames: number[] = [];
  lastChangeS = 0;

  constructor(private readonly plant: FrameModel) {
    this.nodes = plant.boards.map(() => []);
    this.links = plant.wires.map(() => []);
    this.reframes = plant.boards.map(() => 0);
  }

  add(transition: TimedTransition): void {
    const { plant } = this;
    const { timeS, node, reason } = transition;
    if (transition.event === 'OFF_CENTRE') this.reframes[node]++;
    if (transition.from === transition.to) return;
    this.lastChangeS = timeS;

    if (transition.chart === 'port') {
      const link = plant.linksIn[node][transition.port];
      this.links[link].push({ timeS, state: transition.to, reason });
      this.lambdaFrames[link] ??= plant.wires[link].lambdaFrames;
      return;
    }
    const state = transition.to;
    this.nodes[node].push({ timeS, state, reason, leadFrames: plant.leadFrames(node) });
    if (state === 'reframing') {
      this.beforeReframeFrames ??= plant.wires.map((wire) =>
        wire.healthy ? wire.counterFrames(timeS) : null,
      );
    }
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
