import type { ReplayResult } from '../../logs/result-types.js';
import type { Plan } from '../../planner/index.js';
import { largest } from '../../plant/linear/matrix.js';
import { judge, type SimulationResult } from '../../properties/result.js';
import type { Scenario } from '../../scenario/index.js';
import { Simulation, type TimedFault } from '../../simulation/simulation.js';
import { Buckets, type Rows } from './buckets.js';
import { Extremes } from './extremes.js';
import { emptyReadings, readGainPpb, takeReadings } from './readings.js';
import { Times } from './times.js';
import { TransitionLog, type LoggedTransition } from './transitions.js';

/** All that the page knows of one run. */
export interface Recording {
  readonly scenario: Scenario;
  readonly result: SimulationResult;
  readonly faults: readonly TimedFault[];
  readonly transitions: readonly LoggedTransition[];
  readonly omittedTransitions: number;
  /** The network is too large to draw, and each plot has one series for all of it. */
  readonly summary: boolean;
  /** It was stopped before its end, so its verdicts are not final. */
  readonly partial: boolean;
  readonly frequencyPpm: Rows;
  /** Per frame. */
  readonly gainPpb: Rows;
  readonly offsetFrames: Rows;
  /** Each node's time from the median's. It has no series without stamps. */
  readonly timeFrames: Rows;
  readonly readings: Rows;
  /** Set if real boards logged it. */
  readonly log?: ReplayResult;
}

const MOST_DRAWN = { nodes: 256, links: 2048 };

export const isSummarised = ({ topology: { nodes, links } }: Scenario): boolean =>
  nodes.length > MOST_DRAWN.nodes || links.length > MOST_DRAWN.links;

/** Runs a scenario, and samples it more often than any node polls. */
export class Recorder {
  readonly run: Simulation;
  private readonly log = new TransitionLog();
  private readonly summary: boolean;
  private readonly periodS: number;
  private readonly frequencies: Extremes;
  private readonly gains: Extremes;
  private readonly offsets: Extremes;
  private readonly times: Times | undefined;
  private readonly timesApart: Extremes;
  private readonly readings: Buckets;
  private readonly row: Float64Array;

  constructor(scenario: Scenario, plan?: Plan) {
    const { nodes, links } = scenario.topology;
    this.run = new Simulation(scenario, { plan, inspect: this.log.inspect });
    this.log.follow(this.run);
    this.summary = isSummarised(scenario);
    this.periodS = shortestPollS(this.run);
    this.frequencies = new Extremes(this.summary ? 1 : nodes.length, this.periodS);
    this.gains = new Extremes(this.summary ? 1 : nodes.length, this.periodS);
    this.offsets = new Extremes(this.summary ? 1 : links.length, this.periodS);
    const { stamps } = this.run.plant;
    this.times = stamps && new Times(this.run, stamps);
    this.timesApart = new Extremes(!stamps ? 0 : this.summary ? 1 : nodes.length, this.periodS);
    this.row = emptyReadings(this.run);
    this.readings = new Buckets(this.row.length, this.periodS, (_, later) => later);
  }

  /** Runs on to the next sample. Returns false once the run is over. */
  step(): boolean {
    const { run, frequencies, gains, offsets, timesApart, readings, summary } = this;
    const more = run.advance(this.periodS);
    const { plant } = run;
    const { boards, wires, nowS } = plant;
    for (let node = 0; node < plant.graph.size; node++) {
      if (!boards.isOn(node)) continue;
      frequencies.add(summary ? 0 : node, plant.frequencyPpm(node));
      gains.add(summary ? 0 : node, readGainPpb(run, node));
    }
    for (let link = 0; link < wires.length; link++) {
      if (wires[link].healthy) offsets.add(summary ? 0 : link, wires[link].offsetFrames(nowS));
    }
    this.times?.read().forEach((frames, node) => timesApart.add(summary ? 0 : node, frames));
    timesApart.endSample();
    frequencies.endSample();
    gains.endSample();
    offsets.endSample();
    if (readings.tick()) readings.push(takeReadings(run, this.row));
    return more;
  }

  finish(): Recording {
    const { run, log } = this;
    return {
      scenario: run.scenario,
      result: judge(run),
      faults: run.faults,
      transitions: log.transitions,
      omittedTransitions: log.omitted,
      summary: this.summary,
      partial: !run.finished,
      frequencyPpm: this.frequencies.finish(),
      gainPpb: this.gains.finish(),
      offsetFrames: this.offsets.finish(),
      timeFrames: this.timesApart.finish(),
      readings: this.readings.finish(takeReadings(run, this.row)),
    };
  }
}

/** A frequency holds from one poll to the next, so samples this close see every value it takes. */
function shortestPollS({ plant, scenario }: Simulation): number {
  const driftPpm = scenario.faults.reduce(
    (sum, fault) => sum + (fault.kind === 'drift' ? Math.abs(fault.ppm) * (fault.times ?? 1) : 0),
    0,
  );
  const fastestPpm = largest(plant.draw.offsetsPpm) + driftPpm + scenario.actuator.rangePpm;
  return plant.pollS / (1 + fastestPpm * 1e-6);
}
