import { drawRun, firstPollTick, type Draw } from '../draw.js';
import { flawsOf } from '../flaws.js';
import { linksAt, toGraph, type Graph } from '../graph.js';
import { lastsS, longestLatencyS, pollFrames, type Fault, type World } from '../network.js';
import { RandomStream } from '../random.js';
import { Boards } from './boards.js';
import { Clocks } from './clocks.js';
import type { Driver } from './driver.js';
import { Oscillators } from './oscillators.js';
import { Ports, type PortReadings } from './ports.js';
import { Schedule } from './schedule.js';
import { Stamps } from './stamps.js';
import { Switchboard } from './switchboard.js';
import { Timeline } from './timeline.js';
import { Wire } from './wire.js';

export type { Driver };

/** A bend that moves a link by less than this in one poll cannot hide an overflow. */
const ROUGH_FRAMES = 0.25;

/** The world at the level of whole frames: each node polls on its own clock. */
export class FrameModel {
  /** The nodes' names. Everywhere else a node is its place in this list. */
  readonly nodes: readonly string[];
  readonly graph: Graph;
  readonly draw: Draw;
  readonly boards: Boards;
  /** In the topology's order. */
  readonly wires: readonly Wire[];
  /** For each node, the link at each of its ports. */
  readonly linksIn: readonly (readonly number[])[];
  readonly linksOut: readonly (readonly number[])[];
  readonly pollS: number;
  /** Undefined unless the links are stamped. */
  readonly stamps: Stamps | undefined;
  /** Polls of all nodes so far. */
  updates = 0;

  private readonly clocks: Clocks;
  private readonly ports: Ports;
  private readonly schedule: Schedule;
  private readonly switchboard: Switchboard;
  private readonly timeline = new Timeline();
  private readonly hzPerPpm: number;
  private readonly roughHz: number;
  private readonly memoryS: number;
  private readonly pollJitterS: number;
  private readonly lateness: RandomStream;

  /** With stamps, `flightsFrames` is what each link's board adds to make its lead. */
  constructor(
    world: World,
    pollUs: number,
    private readonly driver: Driver,
    flightsFrames?: readonly number[],
  ) {
    const { topology, clock, links, seed } = world;
    const flaws = flawsOf(world);
    const framesPerPoll = pollFrames(clock.nominalHz, pollUs);
    const pollS = (this.pollS = framesPerPoll / clock.nominalHz);
    this.nodes = topology.nodes;
    const graph = (this.graph = toGraph(topology));
    const draw = (this.draw = drawRun(world));
    this.linksIn = linksAt(graph, 'to');
    this.linksOut = linksAt(graph, 'from');
    this.hzPerPpm = clock.nominalHz * 1e-6;
    const delayS = flaws.delayUs / 1e6;
    this.pollJitterS = flaws.pollJitterUs / 1e6;
    this.lateness = new RandomStream(seed, 'poll jitter');
    this.roughHz = ROUGH_FRAMES / (pollS + this.pollJitterS);
    const errorS = (links.latencyErrorFrames ?? 0) / clock.nominalHz;
    const errors = new RandomStream(seed, 'latency errors');
    const drawErrorS = errorS > 0 ? (): number => errorS * errors.signed() : undefined;
    this.memoryS = longestLatencyS(topology) + errorS + 3 * pollS + delayS + 2 * this.pollJitterS;

    const starts = draw.offsetsPpm.map((ppm, node) => ({
      rateHz: ppm * this.hzPerPpm,
      firstTickFrames: firstPollTick(draw, node, framesPerPoll),
    }));
    const clocks = (this.clocks = new Clocks(
      clock.nominalHz,
      framesPerPoll,
      starts,
      this.memoryS,
      delayS,
    ));
    this.schedule = new Schedule(starts.map((_, node) => this.nextPollS(node)));
    this.boards = new Boards(
      new Oscillators(draw, flaws, seed, pollS),
      draw.errorsPercent,
      world.actuator,
    );
    this.wires = topology.links.map(
      ({ latencyNs }, link) =>
        new Wire(
          clocks,
          graph.from[link],
          graph.to[link],
          latencyNs / 1e9,
          links.bufferFrames,
          drawErrorS,
        ),
    );
    const wiresByNode = this.linksIn.map((at) => at.map((link) => this.wires[link]));
    const jitter = new RandomStream(seed, 'reading jitter');
    this.ports = new Ports(clocks, wiresByNode, links.counterBits, flaws.jitterFrames, jitter);
    this.stamps =
      flightsFrames &&
      new Stamps(clocks, this.ports, this.wires, this.linksIn, flightsFrames, this.memoryS);

    const switches = (this.switchboard = new Switchboard(this, topology, this.ports, driver));
    const plugIn = (node: number): void => switches.unplug(node, -1);
    const connect = (link: number): void => switches.cut(link, -1);
    draw.nodeStartsS.forEach((atS, node) => this.timeline.add(atS, plugIn, node));
    draw.linkStartsS.forEach((atS, link) => this.timeline.add(atS, connect, link));
  }

  /** Every poll's readings arrive in this one object. */
  get readings(): PortReadings {
    return this.ports.readings;
  }

  get nowS(): number {
    return this.clocks.nowS;
  }

  runUntil(endS: number): void {
    for (this.tickUntil(endS); this.timeline.nextS <= this.nowS; this.tickUntil(endS)) {
      this.timeline.runNext();
    }
  }

  /** Calls `run` when the simulated time reaches `atS`. */
  at(atS: number, run: () => void): void {
    this.timeline.add(atS, run);
  }

  /** Makes `runUntil` throw, before anything else happens. */
  abort(error: unknown): void {
    this.timeline.add(-Infinity, () => {
      throw error;
    });
  }

  /** Makes a fault strike at `atS`, which must not have passed. */
  inject(fault: Fault, atS: number): void {
    const apply = this.switchboard.switchOf(fault);
    this.timeline.add(atS, () => apply(1));
    const forS = lastsS(fault);
    if (forS < Infinity) this.timeline.add(atS + forS, () => apply(-1));
  }

  /** Takes a port's outputs. `midpoint` is a counter value, so it may have wrapped. */
  setPort(node: number, port: number, carriesData: boolean, midpoint: number): void {
    const wire = this.wires[this.linksIn[node][port]];
    const { buffer } = wire;
    if (!carriesData) {
      buffer.stop(this.nowS);
    } else if (buffer.carrying) {
      wire.moveMidpoint(
        this.nowS,
        buffer.midpointFrames + this.ports.wrap(midpoint - buffer.midpointFrames),
      );
    } else {
      const frames = wire.counterFrames(this.nowS);
      wire.handOver(this.nowS, frames, frames - this.ports.wrap(frames - midpoint));
    }
    this.ports.refresh(wire);
  }

  /** Some link has carried data, at some time. */
  get hasCarried(): boolean {
    return this.wires.some(({ buffer }) => buffer.handovers.length > 0);
  }

  /** The furthest that a link's counter went from its zero before the link first carried. */
  peakCounter(link: number): { frames: number; timeS: number } {
    return this.ports.peakCounter(this.wires[link]);
  }

  /** How far the node's clock is ahead of a nominal one. */
  leadFrames(node: number): number {
    return this.clocks.leadFrames(node, this.nowS);
  }

  frequencyPpm(node: number): number {
    return this.clocks.rateHz(node) / this.hzPerPpm;
  }

  /** ωᵘ: the node's offset, drift, warm-up and wander, without its correction. */
  oscillatorPpm(node: number): number {
    return this.boards.oscillators.ppm(node, this.nowS);
  }

  /** Stops early at the next event. An arrow function, for the same reason as `Ports.read`. */
  private readonly tickUntil = (endS: number): void => {
    const { schedule, clocks, ports, boards, driver, timeline, stamps } = this;
    const { oscillators } = boards;
    // A poll may inject a fault, so the timeline is asked each time.
    for (let nowS; (nowS = schedule.nextS) < endS && nowS < timeline.nextS;) {
      const node = schedule.nextNode;
      clocks.nowS = nowS;
      if (nowS >= oscillators.nextS) oscillators.stride(nowS);
      if (boards.isOn(node)) {
        const polled = boards.pollGaps[node] === 0;
        stamps?.exchange(node);
        ports.read(node, polled);
        if (polled) {
          stamps?.read(node);
          this.updates++;
          driver.poll(node, ports.readings);
        }
      }
      const rateHz = boards.frequencyPpm(node, nowS) * this.hzPerPpm;
      if (Math.abs(rateHz - clocks.current.rateHz[node]) > this.roughHz) {
        ports.roughUntilS = nowS + this.memoryS;
      }
      clocks.tick(node, nowS, rateHz);
      schedule.postpone(this.nextPollS(node));
    }
    clocks.nowS = Math.max(this.nowS, Math.min(endS, timeline.nextS));
  };

  /** Late from its regular instant, but never before the poll that it follows. */
  private nextPollS(node: number): number {
    const tickS = this.clocks.nextTickS(node);
    if (this.pollJitterS === 0) return tickS;
    return Math.max(this.nowS, tickS + this.pollJitterS * this.lateness.uniform());
  }
}
