import { expect, test } from 'vitest';
import { plan } from '../../planner/index.js';
import { defineScenario } from '../../scenario/index.js';

const notesFor = (steps: number): string =>
  plan(
    defineScenario('ring:3', ['profile=bittide-hardware', `actuator.maxStepsPerPoll=${steps}`]),
  ).notes.join('\n');

test("a plan that steps faster than the Si5395 can warns, with the chip's limits", () => {
  expect(notesFor(1000)).toMatch(/every 200 ns.*Si5395.*100 ns.*1 µs.*maxStepsPerPoll to 200/);
  expect(notesFor(200)).not.toContain('Si5395');
});
