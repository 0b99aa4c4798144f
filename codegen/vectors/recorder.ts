/** Drives the XState actors, and writes down what they answer. */
import type { CompiledController, PollInput } from '../../machines/index.js';
import { Player } from './player.js';
import { copyOf, emptyInput, RESUME, startLinks, type Vector } from './vector.js';

/** The search, the recording and its coverage all know a transition by this. */
export const transitionName = (chart: string, from: string, event: string): string =>
  `${chart}: ${from} on ${event}`;

export class Recorder {
  /** Change it, then `hold` it. */
  readonly input: Required<PollInput>;
  readonly vectors: Vector[] = [];
  /** The transitions taken, as `chart: state on EVENT`. */
  readonly taken = new Set<string>();
  polls = 0;

  private readonly player: Player;

  /** Once `mostPolls` are spent, nothing more is recorded. */
  constructor(
    private readonly compiled: CompiledController,
    readonly ports: number,
    private readonly mostPolls: number,
  ) {
    this.input = emptyInput(ports);
    this.player = new Player(compiled, ports);
  }

  get pollsLeft(): number {
    return this.mostPolls - this.polls;
  }

  /** Starts from power-on, or resumes from `keptPpt`, with every link up. */
  reset(keptPpt?: number): void {
    this.player.reset({
      resumeFromPpt: keptPpt,
      // Only a controller that is watched runs real actors.
      inspect: () => undefined,
      onTransition: ({ chart, from, event }) => this.taken.add(transitionName(chart, from, event)),
    });
    startLinks(this.input);
    this.write(keptPpt === undefined ? 0 : RESUME, 0, keptPpt);
  }

  carries(port: number): boolean {
    return this.player.controller.carriesData(port);
  }

  /** Polls with the input as it is, `polls` times. */
  hold(polls = 1): void {
    const { input } = this;
    const count = Math.min(polls, this.pollsLeft);
    if (count <= 0) return;
    const spareBits = 32 - this.compiled.parameters.counterBits;
    input.counter.set(input.counter.map((frames) => (frames << spareBits) >> spareBits));
    this.polls += count;
    this.write(count, this.player.hold(input, count));
  }

  private write(
    polls: number,
    digest: number,
    correctionPpt = this.player.controller.correctionPpt,
  ): void {
    const { state } = this.player;
    this.vectors.push({ polls, ...copyOf(this.input), state, correctionPpt, digest });
  }
}
