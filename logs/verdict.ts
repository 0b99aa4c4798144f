import { count } from '../properties/monitors/verdict.js';
import { quote } from '../scenario/wording.js';
import type { ReplayResult } from './result-types.js';

/** A replay in one line. It is a plain yes only if every row was compared, and nothing is amiss. */
export function verdictOf(result: ReplayResult): {
  kind: 'holds' | 'caution' | 'fails';
  line: string;
} {
  const { divergence, boards, findings, outsidePlan } = result;
  if (divergence) {
    const { node, poll, restarts, output, logged, expected } = divergence;
    const after = restarts > 0 ? ` after ${count(restarts, 'restart')}` : '';
    const what = `it logged ${output} ${logged}, and the controller gives ${expected}`;
    return { kind: 'fails', line: `Node ${quote(node)} differs at poll ${poll}${after}: ${what}` };
  }
  const compared = boards.reduce((sum, { comparedPolls }) => sum + comparedPolls, 0);
  const polls = boards.reduce((sum, board) => sum + board.polls, 0);
  const caveats = [
    compared > 0 && compared < polls && `${count(polls - compared, 'poll')} could not be compared`,
    findings.length > 0 && 'something is wrong on the bench',
    outsidePlan.length > 0 && 'the boards are outside the plan',
  ].filter((caveat) => caveat !== false);
  const headline =
    compared === 0
      ? 'No output was compared'
      : `The boards' outputs are the controller's in ${count(compared, 'poll')}`;
  const kind = compared > 0 && caveats.length === 0 ? 'holds' : 'caution';
  return { kind, line: [headline, ...caveats].join('; ') };
}
