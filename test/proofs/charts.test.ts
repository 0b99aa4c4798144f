import { describe, expect, test } from 'vitest';
import { proveCharts } from '../../proofs/specification/charts.js';
import { editState, mutant, removeTransition, retarget, type Mutation } from '../support/mutate.js';

const bugs: [obligation: string, bug: Mutation, line: string][] = [
  [
    'no-unreachable-state',
    retarget('node', 'holding', 'WAIT_OVER', 'confirming'),
    'node: no sequence of events leads to reframing',
  ],
  [
    'no-dead-end',
    editState('node', 'counting', (state) => ({ ...state, on: {} })),
    'node: off -POWERED-> counting, which no event leaves',
  ],
  [
    'confirmation-before-data',
    retarget('node', 'reframing', 'WAIT_OVER', 'operational'),
    'reframing -WAIT_OVER-> operational',
  ],
  [
    'confirmation-before-data',
    retarget('port', 'down', 'RETURNED', 'carrying'),
    'port: down -RETURNED-> carrying',
  ],
  [
    'link-loss-handled',
    removeTransition('port', 'probation', 'STALLED'),
    'port: probation -STALLED-> probation, and not down',
  ],
  [
    'link-loss-handled',
    removeTransition('node', 'holding', 'INPUTS_LOST'),
    'node: holding -INPUTS_LOST-> holding, and not holdover',
  ],
  [
    'recovery-possible',
    removeTransition('node', 'degraded', 'LINKS_BACK'),
    'from degraded to operational',
  ],
];

describe('the statecharts', () => {
  test('meet every obligation, and each obligation has a planted bug', () => {
    const obligations = proveCharts(mutant());
    expect(obligations.filter(({ holds }) => !holds)).toEqual([]);
    expect(new Set(bugs.map(([name]) => name))).toEqual(
      new Set(obligations.map(({ name }) => name)),
    );
  });

  test.each(bugs)('fail %s on a planted bug', (name, bug, line) => {
    const obligation = proveCharts(mutant(bug)).find((each) => each.name === name);
    expect(obligation?.holds).toBe(false);
    expect(obligation?.counterexample?.join('\n')).toContain(line);
  });
});
