import { describe, expect, test } from 'vitest';
import { dialect as c } from '../../codegen/c/dialect.js';
import { generateCode, recordVectors, targets, type TargetName } from '../../codegen/index.js';
import { printExpression } from '../../codegen/print/expression.js';
import { comment } from '../../codegen/print/text.js';
import { declareLocals, sweepLocals } from '../../codegen/program/locals.js';
import { dialect as rust } from '../../codegen/rust/dialect.js';
import { node, port } from '../../machines/datapath/variables.js';
import { controllerDefinition, tabulate } from '../../machines/index.js';
import * as build from '../../machines/language/build.js';
import { mutant, replaceAction } from '../support/mutate.js';
import { small } from './support/bugs.js';
import { designs } from './support/designs.js';

const { add, and, clamp, less, max, min, multiply, negate, not, or, outside, subtract } = build;
const { forEachPort, parameter, select, set, when } = build;
const [a, b, gain] = [node.targetPpt, node.wantedPpt, parameter('gainPpt')];

test.each([
  [subtract(subtract(a, b), 1), 'target_ppt - wanted_ppt - 1'],
  [subtract(a, subtract(b, 1)), 'target_ppt - (wanted_ppt - 1)'],
  [multiply(add(a, 1), gain), '(target_ppt + 1) * GAIN_PPT'],
  [negate(negate(a)), '-(-target_ppt)'],
  [add(a, select(port.jumped, 0, 1)), 'target_ppt + (jumped ? 0 : 1)'],
  [clamp(a, gain), 'clamp(target_ppt, GAIN_PPT)'],
  [max(min(a, 5), -4), 'max(min(target_ppt, 5), -4)'],
  [not(outside(a, 3)), '!outside(target_ppt, 3)'],
  [not(less(0, a)), 'target_ppt <= 0'],
  [or(port.jumped, and(port.strayed, port.seen)), 'jumped || (strayed && port->seen)'],
])('an expression has only the brackets it needs: %#', (expression, text) => {
  expect(printExpression(expression, c)).toBe(text);
});

test('Rust names the type of a number that it calls a method on', () => {
  expect(printExpression(subtract(1, a), rust)).toBe('i32::wrapping_sub(1, target_ppt)');
});

test('a comment cannot run on into the code below it', () => {
  expect(comment('one\ntwo \\')).toEqual(['// one two \\.']);
  expect(comment('what??/')).toEqual(['// what??/.']);
});

describe('a local', () => {
  test('goes if nothing reads it', () => {
    expect(sweepLocals([set(a, 1), when(port.seen, [set(a, add(a, 1))])])).toEqual([]);
  });

  test('starts at zero outside a loop whose next turn reads it', () => {
    const loop = forEachPort([set(port.anchor, a), set(a, port.counter)]);
    expect(declareLocals(sweepLocals([loop]))).toEqual([{ ...set(a, 0), reassigned: true }, loop]);
  });

  test('is refused in an action', () => {
    const definition = mutant(replaceAction('node', 'reframe', () => [set(node.offsetPpt, a)]));
    expect(() => generateCode('c', { ...small, definition }, [])).toThrow(/reframe .* local/);
  });
});

const otherPlans = ['INTEGRATED', 'ABSORB', 'AGREED', 'STAMP_DISAGREES'];

const sources = {
  c: ['reframe.h', 'reframe.c'],
  rust: ['src/lib.rs'],
  systemverilog: ['reframe.sv'],
};

test.each(Object.keys(targets) as TargetName[])("%s has the charts' own words", (target) => {
  const files = generateCode(target, small, []);
  const text = sources[target].map((path) => files[path]).join('');
  const words = text.replace(/\s*\/\/+/g, '').toLowerCase();
  for (const { states, transitions } of Object.values(controllerDefinition.charts).map(tabulate)) {
    for (const { description } of states) expect(words).toContain(description.toLowerCase());
    for (const { event, reason } of transitions) {
      if (!otherPlans.includes(event)) expect(words).toContain(reason.toLowerCase());
    }
  }
});

test('an expression that the datapath names keeps its name', () => {
  expect(generateCode('c', small, [])['reframe.c']).toContain(
    'proportional_ppt(node->scaled_gain, ',
  );
});

test('no two targets write to the same path', () => {
  const paths = Object.values(targets).flatMap(({ files }) => Object.keys(files));
  expect(new Set(paths).size).toBe(paths.length);
});

test('the self-test takes nearly every transition that its plan can', () => {
  const { missed } = recordVectors(designs['7 ports, as planned']);
  expect(missed.filter((each) => !otherPlans.some((event) => each.endsWith(` ${event}`)))).toEqual([
    // A link that is adrift was missing first, so its node is no longer operational.
    'node: operational on INPUT_ADRIFT',
    // This needs a margin that hides a jump, as the equivalence test has.
    'port: carrying on STALLED',
    // These need one link on trial just as another faults the node.
    'port: slipped on NEEDED',
    'port: rejoining on NEEDED',
    'port: pulling on NEEDED',
    'port: resuming on NEEDED',
  ]);
});
