import fc from 'fast-check';
import { expect, test } from 'vitest';
import { defineScenario, simulate, type NodeState, type Scenario } from '../../index.js';
import { History } from '../../inspector/page/model/history.js';
import { columnAt, Extremes, thin } from '../../inspector/recording/extremes.js';
import { linkReading, nodeReading } from '../../inspector/recording/readings.js';
import { Recorder } from '../../inspector/recording/recorder.js';

function record(scenario: Scenario, prepare?: (recorder: Recorder) => void) {
  const recorder = new Recorder(scenario);
  prepare?.(recorder);
  while (recorder.step());
  return recorder.finish();
}

// These names are also the ids of one another's ports.
const nodes = ['a', 'a/port0', 'a/port0/port1'];
const rebooted = defineScenario({
  topology: { links: nodes.map((from, at) => ({ from, to: nodes[(at + 1) % 3], bothWays: true })) },
  faults: [{ kind: 'node-down', node: 'a/port0', afterBootS: 0.5, forS: 0.5 }],
});

test('recording changes nothing in a run', () => {
  expect(record(rebooted).result).toEqual(simulate(rebooted));
});

test("inspection events give the closed loop's transitions, loss of power included", () => {
  const expected: object[] = [];
  const recording = record(rebooted, ({ run }) =>
    run.loop.transitions$.subscribe((transition) => {
      const { timeS, node, from, to, event, reason } = transition;
      const rest =
        'port' in transition
          ? { link: run.plant.linksIn[node][transition.port] }
          : { reading: expect.any(Object) };
      expected.push({ timeS, node, from, to, event, reason, ...rest });
    }),
  );
  expect(recording.transitions).toEqual(expected);

  const history = new History(recording);
  const darkS = recording.faults[0].startS + 0.25;
  const states = nodes.map((_, node) => history.nodeState(node, history.takenBy(darkS)));
  expect(states).toEqual(['degraded', 'off', 'degraded']);
  expect(nodeReading(recording.readings, 1, darkS).correctionPpm).toBeNaN();
});

test("the readings are the paper's: ω = 16.25 ppm, and the offsets that hold it", () => {
  const links = ['ab', 'bc', 'ca', 'ac'].map(([from, to]) => ({ from, to }));
  const recording = record(
    defineScenario({
      topology: { links },
      clock: { offsetsPpm: { a: 40, b: -25, c: 10 } },
      controller: { gain: 2e-8 },
    }),
  );
  const { readings, result } = recording;
  const settledS = new History(recording).firstS('detecting')!;
  [2062.5, -875, -1187.5, 1187.5].forEach((frames, link) => {
    expect(Math.abs(linkReading(readings, link, settledS).offsetFrames - frames)).toBeLessThan(3);
  });
  expect(nodeReading(readings, 1, settledS)).toMatchObject({
    frequencyPpm: expect.closeTo(16.25, 1),
    correctionPpm: expect.closeTo(41.25, 1),
    gainPpb: 20,
  });
  expect(nodeReading(readings, 1, result.durationS).offsetPpm).toBeCloseTo(41.25, 1);
});

test("a node's figures obey the law, c = q + k·e + u", () => {
  const faults = [{ kind: 'drift' as const, node: '0', ppm: 1, afterBootS: 0, overS: 2 }];
  const { readings, result } = record(defineScenario({ topology: 'line:2', faults, durationS: 5 }));
  const it = nodeReading(readings, 0, result.durationS);
  expect(it.lastingPpm).toBeLessThan(-0.05);
  const lawPpm = it.offsetPpm + (it.gainPpb * it.errorFrames) / 1e3 + it.lastingPpm;
  expect(it.correctionPpm).toBeCloseTo(lawPpm, 2);
});

test.each([
  ['planned', undefined, undefined],
  ['given', 5054, -4946],
])('stamped times start a skew apart, and come to agree: %s latencies', (_, there, back) => {
  const links = [
    { from: 'a', to: 'b', logicalLatencyFrames: there },
    { from: 'b', to: 'a', logicalLatencyFrames: back },
  ];
  const { timeFrames, result } = record(
    defineScenario({ topology: { links }, links: { stamped: true }, boot: { skewMs: 100 } }),
  );
  const apartFrames = (fromS: number) => {
    const [{ low, high }] = thin(timeFrames, { fromS, toS: result.durationS }, 1);
    return high - low;
  };
  const [aS, bS] = result.nodes.map(
    ({ transitions }) => transitions.find(({ state }) => state === 'counting')!.timeS,
  );
  expect(apartFrames(0) / (Math.abs(aS - bS) * 125e6)).toBeCloseTo(1, 1);
  expect(apartFrames(result.bootS!)).toBeLessThan(8);
});

test('the gain rises in the lock, starts again at the reframe, and serves at its top', () => {
  const recording = record(defineScenario('line:3', ['actuator.kind=stepped']));
  const { gainPpb, result } = recording;
  const at = (state: NodeState) =>
    columnAt(gainPpb, new History(recording).firstS(state)! + 2 * gainPpb.spanS, 0).high;
  expect(at('detecting')).toBeGreaterThan(2 * at('proportional'));
  expect(at('reframing')).toBeLessThan(at('detecting') / 2);
  expect(at('operational')).toBeCloseTo(result.plan.controller.gain * 1e9, 2);
});

test('a kick of one poll survives in a run that is thinned many times over', () => {
  const scenario = defineScenario('complete:3', ['controller.gain=2e-6', 'durationS=40']);
  const peaksPpm = [0, 0, 0];
  const { frequencyPpm, result } = record(scenario, ({ run }) =>
    run.loop.transitions$.subscribe(({ node, to }) => {
      const { boards, nowS } = run.plant;
      if (to === 'reframing') peaksPpm[node] = boards.frequencyPpm(node, nowS);
    }),
  );
  expect(frequencyPpm.spanS).toBeGreaterThan(10 * 200e-6);
  const reframeS = result.nodes[0].transitions.find(({ state }) => state === 'reframing')!.timeS;
  peaksPpm.forEach((peakPpm, node) => {
    const [{ low, high }] = thin(frequencyPpm, { fromS: reframeS - 0.01, toS: 40 }, 1, node);
    const finalPpm = result.nodes[node].frequencyPpm;
    expect(Math.abs(peakPpm - finalPpm)).toBeGreaterThan(5);
    if (peakPpm > finalPpm) expect(high).toBeGreaterThan(peakPpm - 1e-9);
    else expect(low).toBeLessThan(peakPpm + 1e-9);
  });
});

test('thinning keeps a lone peak and its time, in bounded memory', () => {
  const samples = fc.integer({ min: 1, max: 150_000 });
  const width = fc.integer({ min: 1, max: 900 });
  fc.assert(
    fc.property(samples, fc.nat(), width, fc.constantFrom(7, -7), (length, pick, most, peak) => {
      const at = pick % length;
      const extremes = new Extremes(1, 1);
      for (let sample = 0; sample < length; sample++) {
        extremes.add(0, sample === at ? peak : 0);
        extremes.endSample();
      }
      const rows = extremes.finish();
      const columns = thin(rows, { fromS: 0, toS: length }, most, 0);
      const found = columns.filter(({ low, high }) => low === peak || high === peak);
      expect(rows.count).toBeLessThanOrEqual(2 ** 14);
      expect(columns.length).toBeLessThanOrEqual(most);
      expect(found).toHaveLength(1);
      expect(at).toBeGreaterThanOrEqual(found[0].fromS);
      expect(at).toBeLessThan(found[0].toS);
    }),
    { seed: 1 },
  );
});
