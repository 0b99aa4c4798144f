import type { Plan } from '../planner/index.js';
import { pollFrames } from '../plant/network.js';
import type { Scenario } from '../scenario/index.js';
import { BoardReplay } from './board.js';
import { RECORD_COUNTERS, RECORD_S, type CcSample } from './cc-samples.js';
import type { Row } from './format.js';
import { measureByLinks, measureByReference, type Measurement } from './measure/index.js';
import { Track } from './measure/track.js';

/** A row or a record, with its time by its board's own clock. */
export type TimedRow = Pick<Row, 'node' | 'inputs' | 'outputs'> & { readonly timeS: number };

/** Takes the boards' rows as they are read, in any mix, and keeps only summaries of them. */
export class Replay {
  /** Both by the board's place in the scenario. A recording of another controller is not replayed. */
  readonly boards = new Map<number, BoardReplay>();
  readonly tracks = new Map<number, Track>();
  readonly warnings: string[] = [];
  private readonly lastPolls: number[] = [];

  constructor(
    readonly scenario: Scenario,
    readonly plan: Plan,
    private readonly onRow?: (row: TimedRow) => void,
  ) {}

  get isRecording(): boolean {
    return this.boards.size === 0;
  }

  /** The time between a board's rows. */
  get periodS(): number {
    return this.isRecording ? RECORD_S : this.plan.controller.pollUs / 1e6;
  }

  row(row: Row): void {
    const { node, poll, inputs, outputs } = row;
    const board = this.boards.get(node) ?? this.addBoard(node);
    if (!board.add(row)) return;
    this.onRow?.({ node, inputs, outputs, timeS: board.timeS });
    if (board.reboots > 0) return;
    const follows = poll === 0 || poll === this.lastPolls[node] + 1;
    this.lastPolls[node] = poll;
    this.tracks.get(node)?.add(board.timeS, outputs.correctionPpt, inputs, follows);
  }

  ccSample({ node, timeS, correctionPpt, counters, referenceFrames }: CcSample): void {
    const track = this.tracks.get(node) ?? new Track(this.scenario, RECORD_S, RECORD_COUNTERS);
    this.tracks.set(node, track);
    if (timeS <= track.lastS) return;
    this.onRow?.({ node, timeS, inputs: { counter: counters }, outputs: { correctionPpt } });
    track.add(timeS, correctionPpt, { counter: [...counters, referenceFrames] }, false);
  }

  warn(warning: string): void {
    this.warnings.push(warning);
  }

  /** Call it once every row is in. */
  measure(): Measurement {
    for (const track of this.tracks.values()) track.finish();
    return (this.isRecording ? measureByReference : measureByLinks)(this.scenario, this.tracks);
  }

  private addBoard(node: number): BoardReplay {
    const { nominalHz } = this.scenario.clock;
    const frames = pollFrames(nominalHz, this.plan.controller.pollUs);
    const board = new BoardReplay(this.plan.parameters, frames, nominalHz);
    this.boards.set(node, board);
    this.tracks.set(node, new Track(this.scenario, this.periodS));
    return board;
  }
}
