import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { defineScenario, simulate } from '../../index.js';
import { RunRecording } from '../../plots/recording.js';
import { runPlot } from '../../plots/run.js';
import { drawSeries, type Point } from '../../plots/series.js';
import { judge } from '../../properties/result.js';
import { Simulation } from '../../simulation/index.js';
import { traceLines } from '../../simulation/trace.js';
import { identifiers } from '../../simulation/vcd-names.js';
import { waveformLines } from '../../simulation/waveform.js';
import { scratchFolder } from '../support/reframe.js';
import { needs } from '../support/tools.js';

const [a, b, c] = ['a $end <b>', 'b.1', 'b 1'];
const scenario = defineScenario({
  topology: {
    links: [
      { from: a, to: b, fromPort: 'p1', toPort: 'p1', bothWays: true },
      { from: a, to: b, fromPort: 'p2', toPort: 'p3', bothWays: true },
      { from: b, to: c, fromPort: 'p9', bothWays: true },
    ],
  },
  controller: { pollUs: 5000 },
  faults: [{ kind: 'link-down', from: a, to: b, toPort: 'p3', afterBootS: 1 }],
});

const run = new Simulation(scenario);
let [csv, vcd] = ['', ''];
traceLines(run, 0.1).subscribe((line) => (csv += line));
waveformLines(run, 0.1).subscribe((lines) => (vcd += lines));
const recording = new RunRecording(run);
while (run.advance());
const result = judge(run);

test('watching a run does not change it', () => {
  expect(result).toEqual(simulate(scenario));
});

test('a trace adds ports only to the columns of parallel links', () => {
  expect(csv.split('\n')[0].replaceAll('"', '').split(',').slice(7)).toEqual([
    `frames:${a}:${b}:p1:p1`,
    `frames:${b}:${a}:p1:p1`,
    `frames:${a}:${b}:p2:p3`,
    `frames:${b}:${a}:p3:p2`,
    `frames:${b}:${c}`,
    `frames:${c}:${b}`,
  ]);
});

/** The times and values of one signal. */
function history(dump: string, scope: string, name: string) {
  const declared = dump.slice(dump.indexOf(`$scope module ${scope} $end`));
  const code = new RegExp(`\\$var \\w+ \\d+ (\\S+) ${name} `).exec(declared)?.[1];
  let timeUs = 0;
  return dump.split('\n').flatMap((line) => {
    if (line.startsWith('#')) timeUs = Number(line.slice(1));
    const [value, its] = line.split(' ');
    return its === code ? [{ timeUs, value: value.slice(1) }] : [];
  });
}

test("GTKWave's reader finds each change of state at its instant, and the signed occupancies", () => {
  needs('vcd2fst', 'fst2vcd');
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'run.vcd'), vcd);
  execFileSync('vcd2fst', ['run.vcd', 'run.fst'], { cwd });
  const dump = execFileSync('fst2vcd', ['run.fst'], { cwd, encoding: 'utf8' });

  expect(history(dump, 'b_1_2', 'state').slice(1)).toEqual(
    result.nodes[2].transitions.map(({ timeS, state }) => ({
      timeUs: Math.round(timeS * 1e6),
      value: state,
    })),
  );
  const traced = csv
    .trim()
    .split('\n')
    .slice(1)
    .map((row) => Number(row.split(',').at(-1)));
  const dumped = history(dump, 'b_1_to_b_1_p9', 'frames').map(
    ({ value }) => parseInt(value, 2) | 0,
  );
  expect(Math.min(...traced)).toBeLessThan(0);
  expect(dumped).toEqual(expect.arrayContaining(traced));
  expect(history(dump, 'a__end__b__p2_to_b_1_p3', 'frames').at(-1)?.value).toMatch(/^x+$/);
});

test("a waveform's scopes are distinct Verilog identifiers", () => {
  expect(identifiers(['0', 'n_0', 'Liège', '東京', 'edge', '$x', 'a-b', 'a.b', 'ok_1'])).toEqual([
    'n_0',
    'n_0_1',
    'Liege',
    'u6771u4eac',
    'n_edge',
    '_x',
    'a_b',
    'a_b_7',
    'ok_1',
  ]);
  for (const [, name] of vcd.matchAll(/\$scope module (.*) \$end/g))
    expect(name).toMatch(/^[a-z_]\w*$/i);
});

test('a plot has a trace for each node and link, and names stay text', () => {
  const svg = runPlot('</svg> & co', recording);
  expect(svg.match(/<\/svg>|<b>|& /g)).toEqual(['</svg>']);
  const traces = [...svg.matchAll(/<title>([^<]*)<\/title>\s*<path d="([^"]*)"/g)];
  expect(traces.filter(([, , path]) => path.split('L').length > 10)).toHaveLength(3 + 6);
  expect(svg).toContain('>a $end &#60;b&#62;:p2 → b.1:p3<');
  expect(svg).not.toMatch(/NaN|Infinity|undefined/);
});

test('a line keeps a peak of one sample, and breaks at a gap', () => {
  const heights = [5, 5, 1, 5, NaN, NaN, 7, 7];
  const points = heights.map((y, at): Point => [at < 4 ? at / 10 : at, y]);
  expect(drawSeries({ name: '', colour: 'red', points })).toContain('d="M0 5L0.2 1M6 7L7 7"');
});
