import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { testNetwork } from '../../cli/generate/network.js';
import { MOST_NODES, scaleDown } from '../../cli/generate/scaling.js';
import { nodeTiming, targets } from '../../codegen/index.js';
import { roundTrip } from '../../codegen/network/program.js';
import { plan } from '../../planner/index.js';
import { simulate } from '../../properties/index.js';
import { defineScenario, parseScenario, type Scenario } from '../../scenario/index.js';
import { needs, thorough } from '../support/tools.js';
import { designFor } from './support/designs.js';
import { plant, workspace } from './support/workspace.js';

const links = [
  { from: 'a', to: 'b', bothWays: true },
  { from: 'b', to: 'c', bothWays: true },
  { from: 'c', to: 'a' },
];

/** A fifth as long as users get. */
const scaled = (scenario: Scenario) => scaleDown(scenario, plan(scenario), 1.6e8)!;

test('the scenario that ships is the one that the RTL is held to', async () => {
  const network = testNetwork(scaled(defineScenario({ topology: { links } })));
  const result = simulate(await parseScenario(network.scenario));
  expect([result.ok, result.plan.certified]).toEqual([true, true]);
  expect(result.plan.parameters).toEqual(network.design.parameters);
  expect(result.bootS).toBeCloseTo(network.expected.bootS.value, 3);
  expect(result.links.map(({ withdrawals }) => withdrawals > 0)).toEqual([
    false,
    false,
    true,
    true,
    true,
  ]);
  expect(nodeTiming(network.design).misfits).toEqual([]);
});

test.each(['complete:5', 'complete:6'])(
  'the scaled poll has time for its program: %s',
  (family) => {
    const { design } = testNetwork(scaled(defineScenario(family)));
    expect(nodeTiming(design).misfits).toEqual([]);
  },
);

test('a network too large to run gets a stand-in', () => {
  expect(scaled(defineScenario(`star:${MOST_NODES}`)).own).toBe(false);
});

test('with stamps, the scaled network keeps the latencies of the plan', () => {
  const scenario = defineScenario({ topology: { links } }, ['links.stamped=true']);
  const figures = ({ latencies }: ReturnType<typeof plan>) =>
    latencies?.map(({ logicalLatencyFrames }) => logicalLatencyFrames);
  expect(figures(plan(scenario))).toHaveLength(5);
  expect(figures(scaled(scenario).plan)).toEqual(figures(plan(scenario)));
});

test('the scheduled program visits every node and returns, even on a line', () => {
  const line = ['01', '10', '12', '21'].map(([from, to]) => ({ from: +from, to: +to }));
  expect(roundTrip(line)).toEqual([0, 2, 3, 1]);
});

if (thorough) {
  const { network: command } = targets.systemverilog.commands;
  const build = (...overrides: string[]) => {
    needs('verilator', 'g++', 'make');
    const scenario = defineScenario({ topology: { links } }, overrides);
    const design = { ...designFor(scenario), network: testNetwork(scaled(scenario)) };
    return workspace('systemverilog', design, null);
  };

  test('with stamps, frames come at their planned ticks through faults, and after another boot', async () => {
    const { run } = build('profile=bittide-hardware', 'links.stamped=true');
    for (const output of [await run(command), await run('obj_network/network boot 2')]) {
      expect(output).toMatch(/^PASS: \d{6,} frames/m);
      // Three links of 300 ns at 125 MHz, each with half a buffer, and a tick in each node.
      expect(output).toMatch(/^ 2 -> 0 +3 +111 +165 +165$/m);
    }
  });

  // One folder, so that Verilator's own library is compiled once.
  test('it boots on reframing nodes, and catches a bug in the buffer and in the crossing', async () => {
    const made = build();
    expect(await made.run(command)).toMatch(/^PASS: \d{7,} frames/m);

    const path = join(made.folder, 'reframe_node.sv');
    const good = readFileSync(path);
    const withBug = (...edits: [string, string][]) => {
      writeFileSync(path, good);
      plant(made, 'reframe_node.sv', ...edits);
      return made.run(command);
    };
    // The reader follows the writer, and so skips a frame whenever the link gains one.
    await expect(
      withBug(['reading <= origin + midpoint[BITS-1:0]', 'reading <= earlier']),
    ).rejects.toThrow(/FAIL: .* lost, repeated or garbled/);
    // A plain binary count, which a simulator's own flip-flops would pass.
    await expect(
      withBug(['written ^ (written >> 1)', 'written'], ['^code_out[BITS-1:k]', 'code_out[k]']),
    ).rejects.toThrow(/FAIL: link/);
  });
}
