/** Drives the XState actors, and writes down what they answer. */
import { Controller, type CompiledController, type PollInput } from '../../machines/index.js';

/** One input, held for some polls, and what must come of it. */
export interface Vector {
  /** 0 stands for a reset, and `RESUME` for one that keeps `correctionPpt`. */
  readonly polls: number;
  readonly counter: readonly number[];
  readonly linkUp: readonly number[];
  readonly bufferError: readonly number[];
  /** After the last of the polls. */
  readonly state: number;
  readonly correctionPpt: number;
  /** Of every output at every one of the polls. */
  readonly digest: number;
}

/** The search, the recording and its coverage all know a transition by this. */
export const transitionName = (chart: string, from: string, event: string): string =>
  `${chart}: ${from} on ${event}`;

export const RESUME = -1;

export const DIGEST_FACTOR = 0x9e3779b1;

/** Each step is one-to-one, so a single wrong output always changes the digest. */
const mix = (digest: number, value: number): number =>
  Math.imul(((digest << 5) | (digest >>> 27)) ^ value, DIGEST_FACTOR);

export class Recorder {
  /** Change it, then `hold` it. */
  readonly input: PollInput;
  readonly vectors: Vector[] = [];
  /** The transitions taken, as `chart: state on EVENT`. */
  readonly taken = new Set<string>();
  polls = 0;

  private controller!: Controller;
  private stateNumber = 0;

  /** Once `mostPolls` are spent, nothing more is recorded. */
  constructor(
    private readonly compiled: CompiledController,
    readonly ports: number,
    private readonly mostPolls: number,
  ) {
    const flags = (): Uint8Array => new Uint8Array(ports);
    this.input = { counter: new Int32Array(ports), linkUp: flags(), bufferError: flags() };
  }

  get pollsLeft(): number {
    return this.mostPolls - this.polls;
  }

  /** Starts from power-on, or resumes from `keptPpt`, with every link up. */
  reset(keptPpt?: number): void {
    const { states } = this.compiled.tables.node;
    this.controller = new Controller(this.compiled, {
      ports: this.ports,
      resumeFromPpt: keptPpt,
      // Only a controller that is watched runs real actors.
      inspect: () => undefined,
      onTransition: ({ chart, from, to, event }) => {
        this.taken.add(transitionName(chart, from, event));
        if (chart === 'node') this.stateNumber = states.findIndex(({ name }) => name === to);
      },
    });
    this.stateNumber = 0;
    this.input.counter.fill(0);
    this.input.linkUp.fill(1);
    this.input.bufferError.fill(0);
    this.write(keptPpt === undefined ? 0 : RESUME, 0, keptPpt);
  }

  carries(port: number): boolean {
    return this.controller.carriesData(port);
  }

  /** Polls with the input as it is, `polls` times. */
  hold(polls = 1): void {
    const { controller, input, ports } = this;
    const most = Math.min(polls, this.pollsLeft);
    const spareBits = 32 - this.compiled.parameters.counterBits;
    input.counter.set(input.counter.map((frames) => (frames << spareBits) >> spareBits));

    let [count, digest] = [0, 0];
    while (count < most) {
      controller.poll(input);
      count++;
      digest = mix(mix(mix(digest, this.stateNumber), controller.correctionPpt), controller.steps);
      for (let port = 0; port < ports; port++) {
        digest = mix(mix(digest, controller.midpoint(port)), Number(controller.carriesData(port)));
      }
    }
    this.polls += count;
    if (count > 0) this.write(count, digest);
  }

  private write(
    polls: number,
    digest: number,
    correctionPpt = this.controller.correctionPpt,
  ): void {
    const { counter, linkUp, bufferError } = this.input;
    this.vectors.push({
      polls,
      counter: [...counter],
      linkUp: [...linkUp],
      bufferError: [...bufferError],
      state: this.stateNumber,
      correctionPpt,
      digest: digest >>> 0,
    });
  }
}
