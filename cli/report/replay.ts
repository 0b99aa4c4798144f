import { Document, isMap, visit } from 'yaml';
import type { BoardResult, MeasuredKeys, ReplayResult } from '../../logs/result-types.js';
import { verdictOf } from '../../logs/verdict.js';
import { section, styled, table, verdictMark } from '../terminal.js';

const MOST_BOARDS = 8;
const MOST_TRANSITIONS = 12;

export function replayReport(result: ReplayResult): string[] {
  const { boards, findings, outsidePlan, measured } = result;
  const { kind, line } = verdictOf(result);
  const indented = (lines: readonly string[]): string[] => lines.map((each) => `  ${each}`);
  return [
    ...section('Transitions', transitions(boards)),
    ...section('Boards', table([HEADINGS.map((it) => styled('dim', it)), ...boards.map(boardRow)])),
    ...section('These boards, as keys for the scenario', indented(toYaml(measured))),
    ...section('Outside the plan', indented(outsidePlan)),
    ...section('Wrong on the bench', indented(findings.map(({ message }) => message))),
    '',
    `${kind === 'caution' ? styled('yellow', '?') : verdictMark(kind === 'holds')} ${line}.`,
  ];
}

/** Each board's own, and those of its ports that are not part of an ordinary boot. */
function transitions(boards: readonly BoardResult[]): string[] {
  const rows = boards.slice(0, MOST_BOARDS).flatMap(({ id, transitions: all }) => {
    const shown = all.filter(({ chart, from, to }) => {
      const boots = to === 'counting' || (from === 'counting' && to === 'carrying');
      return chart === 'node' || !boots;
    });
    const rows = shown.slice(0, MOST_TRANSITIONS).map((each, at) => {
      const state = each.chart === 'port' ? `port ${each.port} ${each.to}` : each.to;
      const when = [`poll ${each.poll}`, `${each.timeS.toFixed(3)} s`];
      return [at === 0 ? `node ${id}` : '', ...when, state, each.reason];
    });
    const more = shown.length - rows.length;
    return more > 0 ? [...rows, ['', '', '', '', `and ${more} more, which --json lists`]] : rows;
  });
  const others = rows.length > 0 ? boards.length - MOST_BOARDS : 0;
  return [
    ...table(rows),
    ...(others > 0 ? [`  and ${others} more boards, which --json lists`] : []),
  ];
}

const HEADINGS = [
  'node',
  'polls',
  'outputs',
  'offset ppm',
  'warm-up ppm',
  'step error %',
  'jitter',
];

function boardRow(board: BoardResult): string[] {
  const { id, polls, comparedPolls, divergence } = board;
  const within = (value: number | null, doubt: number | null): string =>
    value === null ? '-' : `${value.toFixed(1)} ±${doubt?.toFixed(1)}`;
  const same = comparedPolls === polls ? 'the same' : `the same in ${comparedPolls}`;
  return [
    id,
    `${polls}`,
    divergence ? `differ at poll ${divergence.poll}` : comparedPolls > 0 ? same : 'not compared',
    board.offsetPpm?.toFixed(2) ?? '-',
    within(board.warmUpPpm, board.warmUpWithinPpm),
    within(board.stepErrorPercent, board.stepErrorWithinPercent),
    board.jitterFrames?.toFixed(2) ?? '-',
  ];
}

function toYaml(keys: MeasuredKeys): string[] {
  if (Object.keys(keys).length === 0) return [];
  const document = new Document(keys);
  visit(document, {
    Map: (_, map, path) => void (map.flow = path.filter(isMap).length === 2),
  });
  return document.toString({ lineWidth: 0 }).trimEnd().split('\n');
}
