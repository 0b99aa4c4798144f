import type { NodeState, PortState, Transition } from '../machines/index.js';
import { eachPort, type Correction, type Sample } from './poll.js';

/**
 * The states that a controller's outputs show. One that has charts of its own says what they did,
 * and for any other it is worked out, since the journal and the monitors follow transitions.
 */
export class ShownStates {
  node: NodeState = 'off';
  readonly ports: PortState[];
  private hasCharts = false;

  constructor(ports: number) {
    this.ports = eachPort(ports, () => 'down');
  }

  follow({ linkUp }: Sample, { state, carryData, transitions: told }: Correction): Transition[] {
    const transitions: Transition[] = [];
    const take = (transition: Transition): void => {
      transitions.push(transition);
      if (transition.chart === 'node') this.node = transition.to;
      else this.ports[transition.port] = transition.to;
    };
    this.hasCharts ||= told !== undefined;
    for (const transition of told ?? []) take({ ...transition });

    if (state !== this.node) {
      const reason = 'the controller said so';
      take({ chart: 'node', from: this.node, to: state, event: 'ANSWERED', reason });
    }
    this.ports.forEach((from, port) => {
      const change = this.changeOf(from, linkUp?.[port] ?? true, carryData[port]);
      if (change) take({ chart: 'port', port, from, ...change });
    });
    return transitions;
  }

  private changeOf(from: PortState, isUp: boolean, carries: boolean): Change | false {
    if (carries) return from !== 'carrying' && changes.carries;
    if (from === 'carrying') return isUp ? changes.stops : changes.drops;
    if (this.hasCharts) return false;
    return isUp ? from === 'down' && changes.joins : from !== 'down' && changes.drops;
  }
}

const changes = {
  joins: { to: 'counting', event: 'JOINED', reason: 'the link came up' },
  carries: { to: 'carrying', event: 'ANSWERED', reason: 'the controller let it carry data' },
  stops: { to: 'probation', event: 'ANSWERED', reason: 'the controller stopped its data' },
  drops: { to: 'down', event: 'LINK_DOWN', reason: 'the link went down' },
} as const;

type Change = (typeof changes)[keyof typeof changes];
