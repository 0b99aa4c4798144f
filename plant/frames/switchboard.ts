import { strikes, type Fault, type LinkFault, type Topology } from '../network.js';
import type { Boards } from './boards.js';
import type { Driver } from './driver.js';
import type { Ports } from './ports.js';
import type { Stamps } from './stamps.js';
import type { Wire } from './wire.js';

/** As much of the frame model as faults touch. */
interface Plant {
  readonly nowS: number;
  readonly boards: Boards;
  readonly stamps: Stamps | undefined;
  readonly wires: readonly Wire[];
  readonly linksIn: readonly (readonly number[])[];
  readonly linksOut: readonly (readonly number[])[];
  setPort(node: number, port: number, carriesData: boolean, midpoint: number): void;
}

/** 1 adds a cause for something to be off, and -1 takes one away. */
type Change = 1 | -1;

/** Turns nodes, links and faults on and off. */
export class Switchboard {
  private numbers?: ReadonlyMap<string, number>;

  constructor(
    private readonly plant: Plant,
    private readonly topology: Topology,
    private readonly ports: Ports,
    private readonly driver: Driver,
  ) {}

  switchOf(fault: Fault): (change: Change) => void {
    if ('from' in fault) {
      const struck = this.struckBy(fault);
      const strike = fault.kind === 'link-down' ? 'cut' : 'stall';
      return (change) => struck.forEach((link) => this[strike](link, change));
    }
    const { plant } = this;
    const { boards, linksIn, linksOut } = plant;
    const node = this.numberOf(fault.node);
    switch (fault.kind) {
      case 'drift': {
        const { overS, ppm } = fault;
        return (sign) =>
          boards.oscillators.drift(node, { startS: plant.nowS, overS, ppm: sign * ppm });
      }
      case 'actuator-stuck':
        return (change) => (boards.jams[node] += change);
      case 'controller-restart':
        return (change) => this.halt(node, change);
      case 'polls-missed':
        return (change) => (boards.pollGaps[node] += change);
      case 'node-down':
        return (change) => {
          for (const link of [...linksIn[node], ...linksOut[node]]) this.cut(link, change);
          this.unplug(node, change);
        };
    }
  }

  unplug(node: number, change: Change): void {
    const { boards, linksIn, wires, nowS } = this.plant;
    const [wasOn, had] = [boards.isOn(node), boards.hasController(node)];
    boards.outages[node] += change;
    if (wasOn) {
      boards.appliedPpt[node] = boards.commandPpt[node] = 0;
      for (const link of linksIn[node]) wires[link].forget(nowS);
    }
    if (!wasOn && boards.isOn(node)) this.plant.stamps?.powerOn(node);
    if (had !== boards.hasController(node)) this.driver.power(node, !had);
  }

  cut(link: number, change: Change): void {
    const { wires, nowS } = this.plant;
    wires[link].cut(change, nowS);
    this.ports.refresh(wires[link]);
  }

  private stall(link: number, change: Change): void {
    const { wires, nowS } = this.plant;
    wires[link].stall(change, nowS);
    this.ports.refresh(wires[link]);
  }

  private halt(node: number, change: Change): void {
    const { boards, linksIn } = this.plant;
    const had = boards.hasController(node);
    boards.halts[node] += change;
    boards.pollGaps[node] += change;
    if (had === boards.hasController(node)) return;
    linksIn[node].forEach((_, port) => this.plant.setPort(node, port, false, 0));
    this.driver.power(node, !had, boards.commandPpt[node]);
  }

  /** Whichever way they run, they end at the fault's `to` or start there. */
  private struckBy(fault: LinkFault): number[] {
    const node = this.numberOf(fault.to);
    const nearby = new Set([...this.plant.linksIn[node], ...this.plant.linksOut[node]]);
    return [...nearby].filter((link) => strikes(fault, this.topology.links[link]));
  }

  private numberOf(name: string): number {
    this.numbers ??= new Map(this.topology.nodes.map((each, node) => [each, node]));
    const node = this.numbers.get(name);
    if (node === undefined) throw new RangeError(`A fault names the unknown node "${name}".`);
    return node;
  }
}
