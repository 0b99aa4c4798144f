/** Inputs for a controller, poll after poll, as words. */
import type { Design } from '../../../codegen/index.js';
import { randomStream } from '../../../plant/random.js';
import type { Scenario } from '../../../scenario/index.js';
import {
  actors,
  closeLoop,
  inputWords,
  outputWords,
  RESET,
  RESUME,
  type Device,
} from './device.js';
import { recordingOf } from './workspace.js';

/** What every node of a simulated network read, one node after another. */
export function simulated(scenario: Scenario, design: Design, durationS: number): Int32Array {
  const width = inputWords(design.ports);
  const mostPolls = Math.ceil((1.01e6 * durationS) / scenario.controller.pollUs);
  const logs = scenario.topology.nodes.map(() => ({
    words: new Int32Array(mostPolls * width),
    at: 0,
  }));
  const devices = logs.map((log): Device => {
    const device = actors(design);
    return (input) => {
      log.words.set(input, log.at);
      log.at += width;
      return device(input);
    };
  });
  closeLoop(scenario, design.ports, devices).runUntil(durationS);
  return joined(logs.map(({ words, at }) => words.subarray(0, at)));
}

/** The self-test's inputs, written out poll by poll. */
export function scripted(design: Design): Int32Array {
  const polls = recordingOf(design).vectors.flatMap((vector, at, vectors) => {
    const { counter, linkUp, bufferError, lead, hasStamp } = vector;
    const ports = counter.flatMap((frames, port) => [
      frames,
      linkUp[port],
      bufferError[port],
      lead[port],
      hasStamp[port],
    ]);
    return Array.from({ length: vector.polls }, (_, poll) => {
      const { polls, correctionPpt } = vectors[at - 1];
      const start = poll > 0 || polls > 0 ? [0, 0] : [polls === 0 ? RESET : RESUME, correctionPpt];
      return [...start, ...ports];
    });
  });
  return Int32Array.from(polls.flat());
}

/** Spells of calm and of chaos: moves at every threshold, wraps, flapping links and resets. */
export function hostile({ parameters: p, ports }: Design, polls: number): Int32Array {
  const random = randomStream(1, 'hostile inputs');
  const pick = <T>(choices: readonly T[]): T => choices[Math.floor(random() * choices.length)];
  const edges = [p.calmFrames, p.marginFrames, p.guardFrames, p.jumpFrames];
  const sizes = [1, 1, ...edges, ...edges, 2 ** (p.counterBits - 1), 2 ** 29, 2 ** 31];

  const width = inputWords(ports);
  const words = new Int32Array(polls * width);
  const links = Array.from({ length: ports }, () => ({ frames: 0, speed: 0, up: 1 }));
  let unrest = 0;
  for (let poll = 0; poll < polls; poll++) {
    if (random() < 0.02) unrest = pick([0, 0, 0.02, 0.1, 0.5]);
    const reset = poll === 0 || random() < 0.005;
    const blackout = random() < unrest / 20;
    const keptPpt =
      pick([0, 1, -3, 50]) * (p.stepPpt || 1234) || pick([0, p.rangePpt, -p.rangePpt]);
    if (reset) words.set([pick([RESET, RESET, RESUME]), keptPpt], poll * width);
    links.forEach((link, port) => {
      if (reset) Object.assign(link, { frames: 0, speed: 0, up: 1 });
      if (random() < (link.up ? unrest / 10 : 0.05) || blackout) {
        Object.assign(link, { frames: 0, up: blackout ? 0 : 1 - link.up });
      }
      const move = (): number => pick([-1, 1]) * (pick(sizes) + pick([-1, 0, 1]));
      if (random() < unrest) link.frames += move();
      if (random() < (link.speed === 0 ? unrest / 10 : 0.1)) link.speed = pick([0, 0, move()]);
      link.frames = (link.frames + link.speed) | 0;
      const error = Number(random() < unrest / 10);
      const stamp =
        p.stamped === 1
          ? [link.frames + (random() < unrest / 10 ? move() : 0), Number(random() >= unrest / 10)]
          : [];
      words.set([link.frames, link.up, error, ...stamp], poll * width + 2 + 5 * port);
    });
  }
  return words;
}

export function joined(parts: readonly Int32Array[]): Int32Array {
  const bytes = parts.map((part) => Buffer.from(part.buffer, part.byteOffset, part.byteLength));
  return toWords(Buffer.concat(bytes));
}

export const toWords = (bytes: Uint8Array): Int32Array =>
  new Int32Array(new Uint8Array(bytes).buffer);

export function answers(device: Device, ports: number, inputs: Int32Array): Int32Array {
  const [inWidth, outWidth] = [inputWords(ports), outputWords(ports)];
  const outputs = new Int32Array((inputs.length / inWidth) * outWidth);
  for (let poll = 0; poll * inWidth < inputs.length; poll++) {
    outputs.set(device(inputs.subarray(poll * inWidth, (poll + 1) * inWidth)), poll * outWidth);
  }
  return outputs;
}
