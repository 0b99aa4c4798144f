/** One poll from any state, in the words that the specification is written in. */
import type { ControllerParameters } from '../../machines/index.js';
import type { NodeAction } from '../../machines/node.js';
import { execute } from '../model/execute.js';
import type { Hazard } from '../model/expression.js';
import { anyState, type Subject } from '../model/state.js';
import { all, any, implies, same, type Term } from '../smt/term.js';
import { change, within, wrappedDifference } from '../smt/words.js';
import { summarise, type Round } from './other-ports.js';
import { snapshot, type NodeName, type Snapshot } from './snapshot.js';

export interface Poll {
  readonly subject: Subject;
  readonly parameters: ControllerParameters;
  /** It includes this poll's inputs. */
  readonly before: Snapshot;
  /** The ports have been read, and the node has yet to decide. */
  readonly heard: Snapshot;
  /** The charts have decided, and the law is about to be applied. */
  readonly decided: Snapshot;
  /** It includes the locals, as the poll left them. */
  readonly after: Snapshot;
  readonly hazards: readonly Hazard[];
  readonly rounds: readonly Round[];
  readonly ran: (...actions: NodeAction[]) => Term;
  /** The correction that the node takes if it resumes. There is none if it cannot. */
  readonly adoptedPpt: readonly Term[];
  /** How far the port's counter is from a value that it had. */
  readonly counterLess: (earlier: Term) => Term;
  /** The port leaves this variable of the node as it finds it. */
  readonly portLeaves: (name: string) => Term;
  /** It changes the variable by no more than this in any loop. */
  readonly portAdds: (name: NodeName, limit: number) => Term;
  /** All the ports together leave the variable as they find it. */
  readonly portsLeave: (name: NodeName) => Term;
}

export function anyPoll(subject: Subject): Poll {
  const { parameters } = subject;
  const start = anyState(subject);
  const rounds: Round[] = [];
  const { after, hazards, firstSet, actions } = execute(subject, start, (loop) => {
    const round = summarise(subject, loop, rounds.length);
    rounds.push(round);
    return round.exit;
  });
  const before = snapshot(subject, start);
  const untilSet = (name: NodeName): Snapshot => snapshot(subject, firstSet.get(name) ?? after);

  const unchanged = (name: string, from: 'entry' | 'before', to: 'after' | 'exit'): Term =>
    all(...rounds.map((it) => implies(it.reached, same(it[from].node[name], it[to].node[name]))));

  return {
    subject,
    parameters,
    before,
    heard: untilSet('wasConfirming'),
    decided: untilSet('targetPpt'),
    after: snapshot(subject, after),
    hazards,
    rounds,
    ran: (...names: string[]) =>
      any(...actions.filter(({ name }) => names.includes(name)).map(({ reached }) => reached)),
    adoptedPpt: actions
      .filter(({ name }) => name === ('adoptCorrection' satisfies NodeAction))
      .map((run) => run.after.node.correctionPpt),
    counterLess: (earlier) =>
      wrappedDifference(before.port.counter, earlier, parameters.counterBits),
    portLeaves: (name) => unchanged(name, 'before', 'after'),
    portAdds: (name, limit) =>
      all(
        ...rounds.map((it) =>
          implies(it.reached, within(change(it.before.node[name], it.after.node[name]), limit)),
        ),
      ),
    portsLeave: (name) => unchanged(name, 'entry', 'exit'),
  };
}
