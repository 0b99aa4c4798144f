import { count } from '../../properties/monitors/verdict.js';
import type { Scenario } from '../../scenario/index.js';
import { styled } from '../terminal.js';

/** One line that says what the command was run on. */
export function networkLine(argument: string | undefined, scenario: Scenario): string {
  const { topology, clock, actuator, boot, controller } = scenario;
  const facts = [
    count(topology.nodes.length, 'node'),
    count(topology.links.length, 'link'),
    `±${clock.tolerancePpm} ppm`,
    `${actuator.kind} actuator`,
    ...(boot.skewMs > 0 ? [`${boot.skewMs} ms of skew`] : []),
    ...(controller.strategy === 'reframe' ? [] : [`${controller.strategy} control`]),
  ];
  return `${styled('bold', argument ?? 'Built-in example')}: ${facts.join(', ')}`;
}
