import { socketsOf } from '../../logs/measure/sockets.js';
import type { Replay, TimedRow } from '../../logs/replay.js';
import type { BoardResult, ReplayResult } from '../../logs/result-types.js';
import { flawsOf } from '../../plant/flaws.js';
import { linksAt, toGraph } from '../../plant/graph.js';
import { largest } from '../../plant/linear/matrix.js';
import { PER_LINK, PER_NODE, UNPOWERED, type NodeReading } from '../recording/readings.js';
import { isSummarised } from '../recording/recorder.js';
import type { LoggedTransition } from '../recording/transitions.js';
import type { ShownLog } from './shown.js';
import { Grid } from './grid.js';

/** Lays the logs on one time axis. That takes a second reading, once their starts are measured. */
export class LogRecorder {
  private readonly boards: (BoardResult | undefined)[];
  private readonly linksIn: readonly (readonly number[])[];
  /** For each node, the place in its rows of each of its links. */
  private readonly sockets: readonly (readonly number[])[];
  private readonly summary: boolean;
  private readonly durationS: number;
  private readonly grids: Record<'frequencyPpm' | 'offsetFrames' | 'readings', Grid>;
  private readonly transitions: LoggedTransition[] = [];
  /** How many of each board's transitions have been reached. */
  private readonly taken: number[] = [];

  constructor(
    private readonly first: Replay,
    private readonly result: ReplayResult,
  ) {
    const { scenario, tracks, isRecording, periodS } = first;
    const { nodes, links } = scenario.topology;
    const byName = new Map(result.boards.map((board) => [board.id, board]));
    this.boards = nodes.map((name) => byName.get(name));
    this.linksIn = linksAt(toGraph(scenario.topology), 'to');
    this.sockets = this.linksIn.map((own, node) =>
      isRecording && tracks.has(node) ? socketsOf(scenario, tracks, node) : [...own.keys()],
    );
    this.summary = isSummarised(scenario);
    const endS = (node: number): number =>
      this.startS(node) + (first.boards.get(node)?.timeS ?? tracks.get(node)?.lastS ?? 0);
    this.durationS = Math.max(periodS, largest(nodes.map((_, node) => endS(node))));
    const grid = (width: number): Grid => new Grid(width, this.durationS, periodS);
    this.grids = {
      frequencyPpm: grid(this.summary ? 2 : 2 * nodes.length),
      offsetFrames: grid(this.summary ? 2 : 2 * links.length),
      readings: grid(PER_NODE * nodes.length + PER_LINK * links.length),
    };
  }

  readonly add = (row: TimedRow): void => {
    const { node, inputs, outputs } = row;
    const { frequencyPpm, offsetFrames, readings } = this.grids;
    const timeS = this.startS(node) + row.timeS;
    const reading = this.readingOf(row);
    frequencyPpm.widen(timeS, this.summary ? 0 : node, reading.frequencyPpm);
    readings.set(timeS, PER_NODE * node, reading.frequencyPpm);
    readings.set(timeS, PER_NODE * (node + 1) - 1, reading.correctionPpm);

    const spareBits = 32 - this.first.scenario.links.counterBits;
    this.linksIn[node].forEach((link, at) => {
      const port = this.sockets[node][at];
      if (!(port < inputs.counter.length) || inputs.linkUp?.[port] === false) return;
      const midpoint = outputs.midpoint?.[port] ?? 0;
      const frames = ((inputs.counter[port] - midpoint) << spareBits) >> spareBits;
      offsetFrames.widen(timeS, this.summary ? 0 : link, frames);
      readings.set(timeS, readings.width - PER_LINK * (link + 1), frames);
      readings.set(timeS, readings.width - PER_LINK * (link + 1) + 1, midpoint);
    });
    this.takeTransitions(row, timeS, reading);
  };

  finish(): ShownLog {
    const { frequencyPpm, offsetFrames, readings } = this.grids;
    const boards = this.result.boards.map((board) => ({ ...board, transitions: [] }));
    return {
      result: { ...this.result, boards },
      durationS: this.durationS,
      transitions: this.transitions.sort((a, b) => a.timeS - b.timeS),
      frequencyPpm: frequencyPpm.finish(),
      offsetFrames: offsetFrames.finish(),
      readings: readings.finish(),
    };
  }

  private startS(node: number): number {
    return (this.boards[node]?.startMs ?? 0) / 1e3;
  }

  /** From the mean of the oscillators. What could not be measured is taken to be as stated. */
  private readingOf({ node, timeS, outputs }: TimedRow): NodeReading {
    const { offsetPpm, warmUpPpm, stepErrorPercent } = this.boards[node] ?? {};
    const warmth = -Math.expm1(-timeS / flawsOf(this.first.scenario).warmUpS);
    const correctionPpm = outputs.correctionPpt / 1e6;
    const steeredPpm = correctionPpm * (1 + (stepErrorPercent ?? 0) / 100);
    const frequencyPpm = (offsetPpm ?? 0) + (warmUpPpm ?? 0) * warmth + steeredPpm;
    return { ...UNPOWERED, frequencyPpm, correctionPpm };
  }

  private takeTransitions(
    { node, timeS: ownS }: TimedRow,
    timeS: number,
    reading: NodeReading,
  ): void {
    if (this.first.isRecording && this.taken[node] === undefined) {
      const cause = {
        timeS,
        node,
        event: 'LOGGED',
        reason: "another controller's recording began",
      };
      this.transitions.push({ ...cause, from: 'off', to: 'proportional', reading });
      for (const link of this.linksIn[node]) {
        this.transitions.push({ ...cause, link, from: 'down', to: 'counting' });
      }
    }
    const all = this.boards[node]?.transitions ?? [];
    for (this.taken[node] ??= 0; all[this.taken[node]]?.timeS <= ownS; this.taken[node]++) {
      const each = all[this.taken[node]];
      const { from, to, event, reason } = each;
      const common = { timeS, node, from, to, event, reason };
      const link = each.chart === 'port' ? this.linksIn[node].at(each.port) : undefined;
      if (each.chart === 'node') this.transitions.push({ ...common, reading });
      else if (link !== undefined) this.transitions.push({ ...common, link });
    }
  }
}
