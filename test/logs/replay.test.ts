import { expect, test } from 'vitest';
import { defineScenario } from '../../index.js';
import { boards, capture, replay, withCell } from './support.js';

const scenario = boards('line:3', 'durationS=0.8');
const { lines } = capture(scenario);
const clean = replay(scenario, lines);

test.each([[[]], [['links.stamped=true']]])(
  'a capture replays with the same transitions, through restarts and missed polls: %s',
  (overrides) => {
    const faults = [
      '{kind: controller-restart, node: 0, afterBootS: 0.1}',
      '{kind: polls-missed, node: 2, afterBootS: 0.2, forS: 0.02}',
      '{kind: node-down, node: 1, afterBootS: 0.4, forS: 0.1}',
    ];
    const faulty = boards('complete:3', `faults=[${faults.join()}]`, 'durationS=8', ...overrides);
    const { run, lines } = capture(faulty);
    const result = replay(faulty, lines);
    expect(result.divergence).toBeNull();
    result.boards.forEach(({ polls, comparedPolls, transitions }, node) => {
      expect(comparedPolls).toBe(polls);
      const own = transitions.filter(({ chart }) => chart === 'node');
      const real = run.journal.nodes[node].filter(({ state }) => state !== 'off');
      expect(own.map(({ reason }) => reason)).toEqual(real.map(({ reason }) => reason));
    });
    expect(result.findings).toMatchObject([{ kind: 'missed-polls', nodes: ['2'] }]);
    expect(result.warnings.join()).toContain('node "1" has more than one power-on');
  },
);

test.each<[string, (cell: string) => string | number]>([
  ['correction_ppt', (cell) => +cell + 1],
  ['steps', (cell) => +cell - 1],
  ['state', () => 'faulted'],
  ['midpoint_1', () => 3],
  ['carry_data_0', () => 1],
])('one wrong %s is found at its poll', (output, change) => {
  const result = replay(scenario, withCell(lines, ['1', 321, output], change));
  expect(result).toMatchObject({ ok: false, divergence: { node: '1', poll: 321, output } });
  expect(result.boards.map(({ differingPolls }) => differingPolls)).toEqual([0, 1, 0]);
});

test('a gap ends the comparison of that board alone, and it is still measured', () => {
  const result = replay(
    scenario,
    lines.filter((line) => !/^1,20\d,/.test(line)),
  );
  expect(result.ok).toBe(true);
  expect(result.boards.map(({ comparedPolls }) => comparedPolls)).toEqual(
    clean.boards.map(({ polls }) => polls).with(1, 200),
  );
  expect(result.warnings.join()).toContain('node "1" has a gap, first of 10 polls from poll 200');
  expect(result.boards[1].offsetPpm).toBeCloseTo(clean.boards[1].offsetPpm!, 1);
});

test('the logs of some boards are used without the others', () => {
  const without = (node: string) =>
    replay(
      scenario,
      lines.filter((line) => line[0] !== node),
    );
  const [a, b] = without('2').boards.map(({ offsetPpm }) => offsetPpm!);
  expect(a - b).toBeCloseTo(clean.boards[0].offsetPpm! - clean.boards[1].offsetPpm!, 0);
  expect(without('2').warnings[0]).toContain('no log of node "2"');
  expect(without('1').boards).toMatchObject([{ offsetPpm: null }, { offsetPpm: null }]);
});

test('a row that is cut short anywhere is never taken for a divergence', () => {
  const last = lines.findLastIndex((line) => line[0] === '1');
  for (let length = 1; length < lines[last].length; length++) {
    const cut = [lines[0], ...lines.filter((line) => /^1,[0-3],/.test(line))];
    const result = replay(scenario, [...cut, lines[last].slice(0, length)]);
    expect(result.boards).toMatchObject([{ polls: 4, divergence: null }]);
  }
});

const [header, ...rows] = lines;
test.each<[string, string[]]>([
  ['semicolons', lines.map((line) => line.replaceAll(',', ';'))],
  ['quotes and spaces', lines.map((line) => `"${line.replaceAll(',', '", "')}"`)],
  ['other headings', [`\ufeff${header.toUpperCase().replaceAll('_', ' ')}`, ...rows]],
  ['a console', ['Booting...', header, '', 'poll 0: counting', ...rows]],
  ['board by board', [0, 1, 2].flatMap((n) => [header, ...rows.filter((row) => +row[0] === n)])],
  ['no empty cells at the end', lines.map((line) => line.replace(/,+$/, ''))],
  ['unsigned words', lines.map((line) => line.replace(/-\d+/g, (word) => `${+word >>> 0}`))],
  [
    'ticks that wrap',
    [
      header,
      ...rows.map((row) => row.replace(/(?<=^\d,\d+,)\d+/, (ticks) => `${(+ticks - 1e7) >>> 0}`)),
    ],
  ],
])('a log gives the same result with %s', (_, changed) => {
  expect(replay(scenario, changed)).toEqual(clean);
});

test.each([
  [withCell(lines, ['1', 0, 'counter_1'], () => '1.2E+08'), /log.csv:\d+: counter_1 is "1.2E\+08"/],
  [withCell(lines, ['1', 0, 'link_up_0'], () => 2), /link_up_0 is "2".\nWrite 0 or 1/],
  [withCell(lines, ['1', 0, 'node'], () => 'x'), /the scenario has no node "x"/],
  [withCell(lines, ['1', 0, 'counter_1'], () => ''), /counters for 1 of this node's 2 ports/],
  [[header.replace('correction_ppt', 'c')], /log.csv:1: the log has no column "correction_ppt"/],
])('a bad log is refused with its place and cause: %#', (changed, message) => {
  expect(() => replay(scenario, changed)).toThrow(message);
});

test('a name stays text in a spreadsheet, and is read back', () => {
  const links = [{ from: '=1+1', to: 'a,"b"', bothWays: true }];
  const odd = defineScenario({ topology: { links }, durationS: 0.01 });
  const { lines } = capture(odd);
  expect(lines[1]).toMatch(/^"'=1\+1",0,/);
  expect(replay(odd, lines).boards.map(({ id }) => id)).toEqual(['=1+1', 'a,"b"']);
});
