/** Holds an input for many polls, and makes a digest of every output at each. */
import { Bank, Controller, type CompiledController, type PollInput } from '../../machines/index.js';
import type { ControllerOptions } from '../../machines/runtime/controller.js';
import { DIGEST_FACTOR } from './vector.js';

/** Each step is one-to-one, so a single wrong output always changes the digest. */
const mix = (digest: number, value: number): number =>
  Math.imul(((digest << 5) | (digest >>> 27)) ^ value, DIGEST_FACTOR);

export class Player {
  controller!: Controller;
  /** The node's, as a number. */
  state = 0;

  private readonly bank: Bank;
  /** Each port's midpoint, and whether it carries. They seldom change, and are slow to read. */
  private readonly ofPorts: Int32Array;
  private stale = true;

  constructor(
    private readonly compiled: CompiledController,
    private readonly ports: number,
  ) {
    this.bank = Bank.single(compiled, ports);
    this.ofPorts = new Int32Array(2 * ports);
  }

  reset(options: Pick<ControllerOptions, 'resumeFromPpt' | 'inspect' | 'onTransition'>): void {
    this.controller = new Controller(this.compiled, {
      ...options,
      ports: this.ports,
      seat: { bank: this.bank, node: 0 },
      onTransition: (transition) => {
        this.stale = true;
        options.onTransition?.(transition);
      },
    });
    this.look();
  }

  /** Gives the digest, unsigned. */
  hold(input: PollInput, polls: number): number {
    const { bank, controller, ofPorts } = this;
    const stamped = this.compiled.parameters.stamped === 1;
    let digest = 0;
    for (let poll = 0; poll < polls; poll++) {
      controller.poll(poll === 0 ? input : bank.input);
      if (this.stale || bank.midpointMoved) this.look();
      digest = mix(mix(mix(digest, this.state), bank.correctionPpt), bank.steps);
      if (stamped) digest = mix(digest, controller.timeOffset ?? 0);
      for (let at = 0; at < ofPorts.length; at++) digest = mix(digest, ofPorts[at]);
    }
    return digest >>> 0;
  }

  private look(): void {
    const { controller } = this;
    this.state = this.compiled.tables.node.states.findIndex(
      ({ name }) => name === controller.state,
    );
    for (let port = 0; port < this.ports; port++) {
      this.ofPorts.set([controller.midpoint(port), Number(controller.carriesData(port))], 2 * port);
    }
    this.stale = this.bank.midpointMoved = false;
  }
}
