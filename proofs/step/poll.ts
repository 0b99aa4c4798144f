/**
 * One poll from any state, in the words that the specification is written in. It is cut in two where
 * the law is applied, and each half starts from unknowns of its own, which keeps the questions small.
 */
import type { ControllerParameters } from '../../machines/index.js';
import { rewriteBlock } from '../../machines/language/rewrite.js';
import type { Block, Statement } from '../../machines/language/syntax.js';
import type { NodeAction } from '../../machines/node.js';
import { execute, type Execution } from '../model/execute.js';
import type { Hazard } from '../model/expression.js';
import { anyState, type State, type Subject } from '../model/state.js';
import { all, any, not, same, type Term } from '../smt/term.js';
import { change, wrappedDifference } from '../smt/words.js';
import type { Goal } from './argument.js';
import { summarise } from './other-ports.js';
import { snapshot, type NodeName, type Snapshot } from './snapshot.js';

/** A loop over the ports: at its start, around the followed port's turn, and at its end. */
export interface Loop extends Record<'entry' | 'before' | 'after' | 'exit', Snapshot> {
  readonly reached: Term;
  readonly writes: readonly string[];
  readonly goals: readonly Goal[];
  /** What the followed port adds to one of the node's sums. */
  readonly portAdds: (name: NodeName) => Term;
}

export interface Half {
  readonly subject: Subject;
  readonly parameters: ControllerParameters;
  /** It includes this poll's inputs. */
  readonly before: Snapshot;
  /** It includes the locals, as this half left them. */
  readonly after: Snapshot;
  readonly hazards: readonly Hazard[];
  readonly loops: readonly Loop[];
}

/** The first half, in which the ports are read and the charts decide. */
export interface Poll extends Half {
  /** The ports have been read and their moves summed, and the node has yet to decide. */
  readonly heard: Snapshot;
  /** The loop that reads the ports. */
  readonly reading: Loop;
  /** The second half, which works out the correction. */
  readonly steering: Half;
  /** Each place where an action may run, with the state at the end of its transition. */
  readonly runsOf: (action: NodeAction) => { reached: Term; after: Snapshot }[];
  /** The correction that the node takes if it resumes. There is none if it cannot. */
  readonly adoptedPpt: readonly Term[];
  /** How far the port's counter is from a value that it had. */
  readonly counterLess: (earlier: Term) => Term;
  /** The port leaves this variable of the node as it finds it, when it is read. */
  readonly portLeaves: (name: NodeName) => Term;
  /** The flag starts each poll clear, and the port sets it just if this is true. */
  readonly portRaises: (name: NodeName, when: Term) => Term;
  /** All the ports together leave the variable as they find it, when they are read. */
  readonly portsLeave: (name: NodeName) => Term;
}

function runHalf(subject: Subject, part: Block): [Half, Execution] {
  const view = (state: State): Snapshot => snapshot(subject, state);
  const start = anyState(subject);
  const loops: Loop[] = [];
  const execution = execute(
    subject,
    start,
    (loop) => {
      const { entry, before, after, exit, ...rest } = summarise(subject, loop, loops.length);
      loops.push({
        ...rest,
        entry: view(entry),
        before: view(before),
        after: view(after),
        exit: view(exit),
        portAdds: (name) => change(before.node[name], after.node[name]),
      });
      return exit;
    },
    part,
  );
  const { parameters } = subject;
  const { hazards, after } = execution;
  return [
    { subject, parameters, before: view(start), after: view(after), hazards, loops },
    execution,
  ];
}

function setsTarget(statement: Statement): boolean {
  const names: string[] = [];
  rewriteBlock([statement], {
    statement: (each) => {
      if (each.op === 'set') names.push(each.variable.name);
      return [each];
    },
  });
  return names.includes('targetPpt' satisfies NodeName);
}

export function anyPoll(subject: Subject): Poll {
  const { poll } = subject.definition;
  const cut = poll.findIndex(setsTarget);
  const [first, { firstSet, actions, after }] = runHalf(subject, poll.slice(0, cut));
  const [steering] = runHalf(subject, poll.slice(cut));
  const reading = first.loops.at(0);
  if (!reading) throw new Error('The poll has no loop that reads the ports.');
  const unchanged = (name: NodeName, from: Snapshot, to: Snapshot): Term =>
    same(from[name], to[name]);

  const runsOf: Poll['runsOf'] = (action) =>
    actions
      .filter(({ name }) => name === action)
      .map((run) => ({ reached: run.reached, after: snapshot(subject, run.after) }));

  return {
    ...first,
    heard: snapshot(subject, firstSet.get('wasConfirming' satisfies NodeName) ?? after),
    reading,
    steering,
    runsOf,
    adoptedPpt: runsOf('adoptCorrection').map((run) => run.after.correctionPpt),
    counterLess: (earlier) =>
      wrappedDifference(first.before.port.counter, earlier, subject.parameters.counterBits),
    portLeaves: (name) => unchanged(name, reading.before, reading.after),
    portRaises: (name, when) =>
      all(not(reading.entry[name]), same(reading.after[name], any(reading.before[name], when))),
    portsLeave: (name) => unchanged(name, reading.entry, reading.exit),
  };
}
