/** What the logs lack, and so what a replay cannot say. */
import { count } from '../properties/monitors/verdict.js';
import { message } from '../scenario/error.js';
import { listOf, quote } from '../scenario/wording.js';
import { isInService } from '../simulation/journal.js';
import type { BoardReplay } from './board.js';
import { MOST_MEASURED, type Measurement } from './measure/index.js';
import type { Replay } from './replay.js';

/** A link that fits worse than this has done something that the model does not have. */
const POOR_MISFIT = 10;

export function warningsOf(replay: Replay, measurement: Measurement): string[] {
  const { scenario, plan, tracks, boards } = replay;
  const { nodes } = scenario.topology;
  const warnings: string[] = [];
  const warn = (has: (node: number) => boolean, cause: string, effect: string): void => {
    const names = nodes.filter((_, node) => has(node)).map(quote);
    const which = `${names.length === 1 ? 'node' : 'nodes'} ${listOf(names, 'and', 8)}`;
    if (names.length > 0)
      warnings.push(
        message(
          undefined,
          cause.replace('%', () => which),
          effect,
        ),
      );
  };
  const board = (has: (replayed: BoardReplay) => boolean) => (node: number) =>
    boards.has(node) && has(boards.get(node) as BoardReplay);

  warn((node) => !tracks.has(node), 'there is no log of %.', 'The others are used without.');
  const [{ gap } = { gap: undefined }] = [...boards.values()].filter((each) => each.gap);
  warn(
    board((each) => each.gap !== undefined),
    `the log of % has a gap${gap ? `, first of ${count(gap.toPoll - gap.fromPoll + 1, 'poll')} from poll ${gap.fromPoll}` : ''}.`,
    'What follows a gap is measured, but cannot be compared until the controller starts again.',
  );
  warn(
    board(({ repeatedRows }) => repeatedRows > 0),
    'the log of % has some rows twice.',
    'Each is used once.',
  );
  const boots = ({ chart, to }: BoardReplay['transitions'][number]): boolean =>
    chart === 'node' && isInService(to as never);
  warn(
    board(({ timeS, transitions }) => timeS < plan.bootS && !transitions.some(boots)),
    'the log of % ends before its boot was due to.',
    'It is used as far as it goes.',
  );
  warn(
    board(({ reboots }) => reboots > 0),
    'the log of % has more than one power-on.',
    'Each is compared, and only the first is measured.',
  );
  warn(
    (node) => tracks.has(node) && !measurement.boards.has(node),
    'the oscillator and the step of % cannot be measured.',
    tracks.size > MOST_MEASURED
      ? `Replay the logs of at most ${MOST_MEASURED} neighbouring boards at a time.`
      : "That takes a longer log, and a neighbour's log of the same time.",
  );
  warn(
    (node) => measurement.links.some(({ to, fit }) => to === node && fit.misfit > POOR_MISFIT),
    'the counters of % do not all follow from the logged corrections.',
    'A fault or a drift struck, or the logs are of different boots. The figures may be rough.',
  );
  return warnings;
}
