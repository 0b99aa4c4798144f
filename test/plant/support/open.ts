import { defineScenario } from '../../../index.js';
import { FrameModel } from '../../../plant/frames/model.js';

export interface Poll {
  node: number;
  timeS: number;
  counter: number[];
  linkUp: number[];
  bufferError: number[];
}

/** The plant alone, with `control` in the place of a controller. */
export function open(
  input: unknown,
  overrides: string[],
  control?: (poll: Poll, plant: FrameModel) => void,
) {
  const scenario = defineScenario(input as string, overrides);
  const polls: Poll[] = [];
  const plant: FrameModel = new FrameModel(scenario, scenario.controller.pollUs, {
    power: () => undefined,
    poll: (node, { counter, linkUp, bufferError }) => {
      const own = (all: Int32Array | Uint8Array) => [...all.slice(0, plant.linksIn[node].length)];
      const poll = {
        node,
        timeS: plant.nowS,
        counter: own(counter),
        linkUp: own(linkUp),
        bufferError: own(bufferError),
      };
      polls.push(poll);
      control?.(poll, plant);
    },
  });
  return { plant, pollsOf: (node: number) => polls.filter((poll) => poll.node === node), polls };
}

export const pair = (ppm0: number, ppm1: number) => `clock.offsetsPpm={0: ${ppm0}, 1: ${ppm1}}`;
