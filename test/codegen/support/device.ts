/**
 * A controller as a function of 32-bit words, which is how the drivers beside this file see it.
 * In: RESET, RESUME or 0, the correction to resume with, then each port's counter, link_up, buffer_error,
 * lead and has_stamp.
 * Out: state, correction_ppt and steps, then each port's midpoint and carry_data, then time_offset or 0.
 */
import type { Design } from '../../../codegen/index.js';
import { transitionName } from '../../../codegen/vectors/recorder.js';
import { emptyInput } from '../../../codegen/vectors/vector.js';
import { compileController, Controller } from '../../../machines/index.js';
import { FrameModel } from '../../../plant/frames/model.js';
import type { Scenario } from '../../../scenario/index.js';

/** The answer is valid until the next call. */
export type Device = (input: Int32Array) => Int32Array;

export const [RESET, RESUME] = [1, 2];

export const inputWords = (ports: number): number => 2 + 5 * ports;
export const outputWords = (ports: number): number => 4 + 2 * ports;

/** The XState actors. `taken` collects their transitions, as `chart: state on EVENT`. */
export function actors({ parameters, ports, definition }: Design, taken = new Set()): Device {
  const compiled = compileController(parameters, definition);
  const states = compiled.tables.node.states.map(({ name }) => name);
  const input = emptyInput(ports);
  const output = new Int32Array(outputWords(ports));
  let controller: Controller;

  return (words) => {
    if (words[0]) {
      controller = new Controller(compiled, {
        ports,
        inspect: () => undefined,
        resumeFromPpt: words[0] === RESUME ? words[1] : undefined,
        onTransition: ({ chart, from, event }) => taken.add(transitionName(chart, from, event)),
      });
    }
    for (let port = 0; port < ports; port++) {
      input.counter[port] = words[2 + 5 * port];
      input.linkUp[port] = words[3 + 5 * port];
      input.bufferError[port] = words[4 + 5 * port];
      input.lead[port] = words[5 + 5 * port];
      input.hasStamp[port] = words[6 + 5 * port];
    }
    controller.poll(input);
    output[0] = states.indexOf(controller.state);
    output[1] = controller.correctionPpt;
    output[2] = controller.steps;
    for (let port = 0; port < ports; port++) {
      output[3 + 2 * port] = controller.midpoint(port);
      output[4 + 2 * port] = Number(controller.carriesData(port));
    }
    output[3 + 2 * ports] = controller.timeOffset ?? 0;
    return output;
  };
}

/** The plant, with a device of `ports` ports at each node. The scenario's faults need an `atS`. */
export function closeLoop(scenario: Scenario, ports: number, devices: Device[]): FrameModel {
  const inputs = devices.map(() => new Int32Array(inputWords(ports)));
  const plant: FrameModel = new FrameModel(scenario, scenario.controller.pollUs, {
    power: (node, _, keptPpt) =>
      inputs[node].set([keptPpt === undefined ? RESET : RESUME, keptPpt ?? 0]),
    poll: (node, { counter, linkUp, bufferError }) => {
      const [input, links] = [inputs[node], plant.linksIn[node]];
      links.forEach((_, port) => {
        input.set([counter[port], linkUp[port], bufferError[port]], 2 + 5 * port);
      });
      const output = devices[node](input);
      input[0] = 0;
      plant.boards.actuate(node, output[1], output[2]);
      links.forEach((link, port) => {
        const carries = output[4 + 2 * port] === 1;
        if (carries === plant.wires[link].buffer.carrying) return;
        plant.setPort(node, port, carries, output[3 + 2 * port]);
      });
    },
  });
  for (const fault of scenario.faults) plant.inject(fault, fault.atS as number);
  return plant;
}
