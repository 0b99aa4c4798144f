import { Subject } from 'rxjs';
import type { ControllerParameters, Transition } from '../machines/index.js';
import { connectController, type Correction, type Sample } from '../streams/index.js';
import { firstDifference, type Difference } from './compare.js';
import type { Row } from './format.js';

export type BoardTransition = Transition & { readonly poll: number; readonly timeS: number };

export interface Divergence extends Difference {
  readonly poll: number;
  /** How often the board's controller had started again by then. */
  readonly restarts: number;
  readonly timeS: number;
}

/** Runs the controller on one board's rows, and compares its answers with theirs. */
export class BoardReplay {
  /** The controller's own, or after a gap what the logged state shows. */
  readonly transitions: BoardTransition[] = [];
  divergence?: Divergence;
  polls = 0;
  comparedPolls = 0;
  differingPolls = 0;
  /** By the board's ticks, the controller was not stepped this often when it was due. */
  missedPolls = 0;
  repeatedRows = 0;
  restarts = 0;
  /** How often its clock started afresh. The log cannot say how long it was off. */
  reboots = 0;
  /** The first polls that the log lacks. */
  gap?: { readonly fromPoll: number; readonly toPoll: number };
  /** By the board's own clock, from its first poll. */
  timeS = 0;

  private last?: Row;
  private samples$?: Subject<Sample>;
  private answer?: Correction;

  constructor(
    private readonly parameters: ControllerParameters,
    private readonly pollFrames: number,
    private readonly nominalHz: number,
  ) {}

  /** False if the row only repeats the last. */
  add(row: Row): boolean {
    const { last } = this;
    if (last?.poll === row.poll && JSON.stringify(last) === JSON.stringify(row)) {
      this.repeatedRows++;
      return false;
    }
    const isFresh = last === undefined || row.poll <= last.poll;
    if (last && isFresh) this.restarts++;
    if (last && isFresh && row.resumeFromPpt === undefined) this.reboots++;
    this.advance(row, isFresh);

    const duePoll = isFresh ? 0 : last.poll + 1;
    if (row.poll !== duePoll) {
      this.gap ??= { fromPoll: duePoll, toPoll: row.poll - 1 };
      this.samples$ = undefined;
    } else if (isFresh) {
      this.start(row);
    }
    if (this.samples$) this.compare(row, this.samples$);
    else this.followLog(row);
    this.polls++;
    this.last = row;
    return true;
  }

  private advance(row: Row, isFresh: boolean): void {
    const { last, pollFrames } = this;
    const duePolls = !isFresh ? row.poll - (last as Row).poll : row.poll + (last ? 1 : 0);
    let frames = duePolls * pollFrames;
    const ranOn = !isFresh || row.resumeFromPpt !== undefined;
    if (ranOn && last?.ticks !== undefined && row.ticks !== undefined) {
      const ticked = row.ticks - last.ticks;
      const wraps = Math.max(0, Math.round((frames - ticked) / 2 ** 32));
      frames = Math.max(1, ticked + wraps * 2 ** 32);
      if (!isFresh)
        this.missedPolls += Math.max(0, Math.floor(frames / pollFrames + 0.1) - duePolls);
    }
    this.timeS += frames / this.nominalHz;
  }

  private start({ resumeFromPpt, resumeFromTimeOffset }: Row): void {
    const kept = { resumeFromPpt, resumeFromTimeOffset };
    this.samples$ = new Subject();
    const { corrections$ } = connectController(this.samples$, this.parameters, kept);
    corrections$.subscribe((answer) => (this.answer = answer));
  }

  private compare(row: Row, samples$: Subject<Sample>): void {
    const { timeS, restarts } = this;
    const { poll } = row;
    samples$.next(row.inputs);
    const answer = this.answer as Correction;
    for (const each of answer.transitions ?? []) {
      if (each.from !== each.to) this.transitions.push({ ...each, poll, timeS });
    }
    this.comparedPolls++;
    const difference = firstDifference(row.outputs, answer);
    if (difference === undefined) return;
    this.differingPolls++;
    this.divergence ??= { poll, restarts, timeS, ...difference };
  }

  /** The controller's registers are unknown after a gap, so it cannot be run. */
  private followLog({ poll, outputs: { state: to } }: Row): void {
    const from = this.last?.outputs.state ?? 'off';
    if (to === undefined || to === from) return;
    const cause = { event: 'LOGGED', reason: 'as logged: a gap hides the reason' };
    this.transitions.push({ chart: 'node', from, to, ...cause, poll, timeS: this.timeS });
  }
}
