import type { Scope, Variable } from '../../machines/language/syntax.js';
import { printExpression } from '../print/expression.js';
import { preamble } from '../print/preamble.js';
import { printRoutines, sentence } from '../print/routines.js';
import { annotated, code, comment, spaced, type Lines } from '../print/text.js';
import type { Constant } from '../program/constants.js';
import { scopes, type Predicate, type Program } from '../program/lower.js';
import { pascal, snake } from '../program/names.js';
import { resumption, timeOffset, type Pin } from '../program/pins.js';
import { hardwareConstants, type Build } from '../target.js';
import { dialect, helpers, types } from './dialect.js';

const doc = (text: string): Lines => comment(sentence(text), '///');
const value = (pin: Pin): string => printExpression(pin.value, dialect);

const member = ({ name, type, scope, description }: Pin): Lines => [
  doc(description),
  `pub ${snake(name)}: ${scope === 'port' ? `[${types[type]}; PORTS]` : types[type]},`,
];

const publicConstant = ({ name, value, description }: Constant): Lines => [
  doc(description),
  `pub const ${name}: ${name === 'PORTS' ? 'usize' : 'i32'} = ${value};`,
];

const predicate = ({ name, chart, states }: Predicate): string => code`
fn ${name}(state: ${pascal(chart)}State) -> bool {
    matches!(state, ${states.map((state) => dialect.stateName(chart, state)).join(' | ')})
}`;

const states = ({ tables }: Program, chart: Scope): string => code`
/// The states of the ${chart}'s chart.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(u8)]
pub enum ${pascal(chart)}State {
    ${tables[chart].states.map(({ name, description }, number) => [
      doc(description),
      `${pascal(name)} = ${number},`,
    ])}
}`;

const members = (variables: readonly Variable[]): Lines =>
  annotated(
    variables.map((each) => [`${snake(each.name)}: ${types[each.type]},`, each.description]),
  );

const registers = ({ tables, fields }: Program, scope: Scope): string => code`
#[derive(Clone, Copy)]
struct ${pascal(scope)} {
    state: ${pascal(scope)}State,
    ${members(fields[scope])}
}

const ${scope.toUpperCase()}_AT_POWER_ON: ${pascal(scope)} = ${pascal(scope)} {
    state: ${dialect.stateName(scope, tables[scope].states[0].name)},
    ${fields[scope].map(({ name, type }) => `${snake(name)}: ${type === 'int' ? 0 : false},`)}
};`;

const localsType = ({ sharedLocals }: Program): string => code`
// What the phases of one poll hand on to each other.
#[derive(Default)]
struct Locals {
    ${members(sharedLocals)}
}`;

const output = (pin: Pin): string =>
  `${snake(pin.name)}: ${pin.scope === 'node' ? value(pin) : `ports.map(|port| ${value(pin)})`},`;

const keepTime = code`
/// Call it after [\`Self::resume\`], with the last \`time_offset\`, or every link from this node will stop.
pub fn keep_time(&mut self, time_offset: i32) {
    self.node.${snake(timeOffset.name)} = time_offset;
}`;

export function library(build: Build): string {
  const { program } = build;
  const logic = printRoutines(program, dialect);
  const used = preamble(program, helpers, logic);
  const sharing = program.sharedLocals.length > 0;

  return code`
//! A reframing controller for one node of a bittide network.
//!
${comment(build.banner, '//!')}

#![no_std]
#![forbid(unsafe_code)]

${hardwareConstants(build).map(publicConstant)}

${spaced(scopes.map((chart) => states(program, chart)))}

/// What the hardware shows at a poll.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Input {
    ${program.inputs.map(member)}
}

/// What the hardware must do until the next poll.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Output {
    ${program.outputs.map(member)}
    /// The node's state.
    pub state: NodeState,
}

/// All that a node remembers.
#[derive(Clone)]
pub struct Controller {
    node: Node,
    ports: [Port; PORTS],
}

impl Controller {
    /// A node at power-on, with its clock uncorrected.
    pub const fn new() -> Self {
        Self {
            node: NODE_AT_POWER_ON,
            ports: [PORT_AT_POWER_ON; PORTS],
        }
    }

    /// A controller that restarts while its clock keeps the correction that it had.
    pub const fn resume(correction_ppt: i32) -> Self {
        let mut controller = Self::new();
        controller.node.${snake(resumption.flag.name)} = true;
        controller.node.${snake(resumption.ppt.name)} = correction_ppt;
        controller
    }

    ${program.outputs.includes(timeOffset) && keepTime}

    /// Call it every [\`POLL_FRAMES\`] ticks of the node's own clock.
    pub fn step(&mut self, input: &Input) -> Output {
        let Self { node, ports } = self;
        ${program.inputs.map(
          (pin) => code`
for (port, &value) in ports.iter_mut().zip(&input.${snake(pin.name)}) {
    ${value(pin)} = value;
}`,
        )}
        ${[sharing && 'let locals = &mut Locals::default();', dialect.call(program.poll)]}
        Output {
            ${program.outputs.map(output)}
            state: node.state,
        }
    }
}

impl Default for Controller {
    fn default() -> Self {
        Self::new()
    }
}

${spaced(scopes.map((scope) => registers(program, scope)))}

${sharing && localsType(program)}

// The plan's parameters. PPT is parts per trillion of the frequency.
${annotated(used.constants.map((each) => [`const ${each.name}: i32 = ${each.value};`, each.description]))}

${spaced(used.helpers)}

// The states that have each tag, and those that have a transition for each event.

${spaced(program.predicates.map(predicate))}

// The arithmetic below uses the wrapping methods only so that no build has a path to a panic.

${logic}`;
}
