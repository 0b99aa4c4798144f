import { expect, test } from 'vitest';
import { defineScenario } from '../../index.js';
import { drawRun } from '../../plant/draw.js';
import { FrameModel } from '../../plant/frames/model.js';
import { open, pair } from './support/open.js';

const mean = (values: readonly number[]) => values.reduce((a, b) => a + b) / values.length;
const rms = (values: readonly number[]) => Math.sqrt(mean(values.map((value) => value ** 2)));
const correlation = (a: number[], b: number[]) =>
  mean(a.map((value, at) => value * b[at])) / (rms(a) * rms(b));

test('a reading is the floor of the true phase and a uniform error, apart for each port and poll', () => {
  const errors: number[][] = [[], []];
  const { plant } = open('line:3', ['links.jitterFrames=2'], ({ node, counter, timeS }) => {
    if (node !== 1) return;
    plant.linksIn[1].forEach((link, port) => {
      errors[port].push(counter[port] - plant.wires[link].counterFrames(timeS));
    });
  });
  plant.runUntil(2);
  // Over all phases, an error within ±2 rounds to ±2 an eighth of the time each, and else a quarter.
  const share = (frames: number) => mean(errors.flat().map((each) => +(each === frames)));
  expect([-3, -2, -1, 0, 1, 2, 3].map(share)).toEqual(
    [0, 1 / 8, 1 / 4, 1 / 4, 1 / 4, 1 / 8, 0].map((each) => expect.closeTo(each, 1.6) as number),
  );
  expect(Math.abs(correlation(errors[0], errors[1]))).toBeLessThan(0.04);
  expect(Math.abs(correlation(errors[0].slice(1), errors[0]))).toBeLessThan(0.04);
});

test('jitter leaves the buffer true, and a midpoint taken from a reading is off by its error', () => {
  const overrides = [pair(0, 0), 'links.jitterFrames=3', 'links.counterBits=8'];
  const { plant, pollsOf } = open('line:2', overrides, ({ node, counter }) => {
    if (node === 0 && !wire.buffer.carrying && counter[0] === -2) plant.setPort(0, 0, true, -2);
  });
  const wire = plant.wires[plant.linksIn[0][0]];
  plant.runUntil(0.1);
  expect(new Set(pollsOf(0).map(({ counter }) => counter[0])).size).toBeGreaterThan(5);
  expect(wire.buffer.handovers).toMatchObject([{ frames: 0, absorbedFrames: -2 }]);
  expect([wire.buffer.peakFrames, plant.peakCounter(0).frames]).toEqual([2, 0]);
});

test.each([200, 20_000])('wander is a random walk of the stated size, at a %i µs poll', (us) => {
  const idle = { power: () => undefined, poll: () => undefined };
  const plant = new FrameModel(defineScenario('ring:400', ['clock.wanderPpb=5']), us, idle);
  const [early, late] = [0.0401, 0.1601].map((atS) => {
    plant.runUntil(atS);
    return plant.draw.offsetsPpm.map((ppm, node) => 1e3 * (plant.oscillatorPpm(node) - ppm));
  });
  expect(rms(early) / (5 * 0.2)).toBeCloseTo(1, 0.6);
  expect(rms(late) / (5 * 0.4)).toBeCloseTo(1, 0.6);
  const since = late.map((ppb, node) => ppb - early[node]);
  expect(Math.abs(correlation(early, since))).toBeLessThan(0.15);
});

test('an oscillator warms up exponentially, and its phase is the integral of that', () => {
  const { plant } = open('line:2', [pair(0, 0), 'clock.warmUpPpm=2', 'clock.warmUpS=0.5']);
  const [ppm] = plant.draw.warmUpsPpm;
  plant.runUntil(1);
  expect(plant.oscillatorPpm(0) / ppm).toBeCloseTo(1 - Math.exp(-2), 2);
  expect(plant.leadFrames(0) / (125 * ppm)).toBeCloseTo(1 - 0.5 * (1 - Math.exp(-2)), 2);
});

test('warm-ups and step errors are uniform within their bounds, and change no other draw', () => {
  const flawed = defineScenario('ring:2000', ['clock.warmUpPpm=2', 'actuator.errorPercent=5']);
  const { warmUpsPpm, errorsPercent, ...rest } = drawRun(flawed);
  const [warmUps, errors] = [warmUpsPpm.map((w) => w / 2), errorsPercent.map((e) => e / 5)];
  for (const shares of [warmUps, errors]) {
    expect(Math.max(...shares.map(Math.abs))).toSatisfy((most: number) => most > 0.99 && most <= 1);
    expect(mean(shares)).toBeCloseTo(0, 1);
    expect(rms(shares)).toBeCloseTo(1 / Math.sqrt(3), 1.4);
  }
  expect(Math.abs(correlation(warmUps, errors))).toBeLessThan(0.07);
  expect(drawRun(defineScenario('ring:2000'))).toMatchObject(rest);

  const given = drawRun({
    ...flawed,
    clock: { ...flawed.clock, warmUpsPpm: { 0: -2 } },
    actuator: { ...flawed.actuator, errorsPercent: { 0: 5 } },
  });
  expect(given.warmUpsPpm).toEqual(warmUpsPpm.with(0, -2));
  expect(given.errorsPercent).toEqual(errorsPercent.with(0, 5));
});

test.each(['ideal', 'stepped'])('a real %s actuator is off by its own error', (kind) => {
  const stepped = kind === 'stepped' ? ['actuator.stepPpb=100'] : [];
  const overrides = [pair(0, 0), `actuator.kind=${kind}`, ...stepped, 'actuator.errorPercent=5'];
  const { plant } = open('line:2', overrides);
  plant.runUntil(0.001);
  plant.boards.actuate(0, 100_000, 1);
  plant.runUntil(0.002);
  expect(plant.frequencyPpm(0)).toBeCloseTo(0.1 * (1 + plant.draw.errorsPercent[0] / 100), 9);
  expect(plant.draw.errorsPercent[0]).not.toBe(0);
});

test.each([0, 60, 730])('a correction lands %i µs after its reading', (delayUs) => {
  const commands: { atS: number; ppm: number }[] = [];
  // Frames that node 0 has gained by then: each command adds its change from when it lands.
  const gained = (atS: number) =>
    commands.reduce((sum, { atS: fromS, ppm }, count) => {
      const changePpm = ppm - (commands[count - 1]?.ppm ?? 0);
      return sum + 125 * changePpm * Math.max(0, atS - fromS - delayUs / 1e6);
    }, 0);
  const overrides = [pair(0, 0), `actuator.delayUs=${delayUs}`, 'links.latencyNs=4'];
  const { plant, pollsOf } = open('line:2', overrides, ({ node, timeS }) => {
    if (node !== 0) return;
    commands.push({ atS: timeS, ppm: ((commands.length * 37) % 200) - 60 });
    plant.boards.actuate(0, commands.at(-1)!.ppm * 1e6, 0);
  });
  plant.runUntil(0.02);
  expect(plant.leadFrames(0)).toBeCloseTo(gained(0.02), 6);
  const landed = commands.findLast(({ atS }) => atS + delayUs / 1e6 <= 0.02);
  expect(plant.frequencyPpm(0)).toBeCloseTo(landed!.ppm, 6);
  for (const { timeS, counter } of pollsOf(1)) {
    expect(counter[0]).toBe(Math.floor(gained(timeS - 4e-9) + 0.5));
  }
  const phases = commands.map(({ atS }) => 125e6 * atS + gained(atS));
  phases.forEach((frames, poll) => expect(frames - phases[0]).toBeCloseTo(25_000 * poll, 5));
});

test('each poll is late by a uniform time that does not add up', () => {
  const [regular, late] = [0, 40].map((us) => {
    const { plant, pollsOf } = open('line:2', [`controller.pollJitterUs=${us}`]);
    plant.runUntil(1);
    return pollsOf(0).map(({ timeS }) => timeS * 1e6);
  });
  const shares = late.map((us, poll) => (us - regular[poll]) / 40);
  expect(shares.every((share) => share >= 0 && share < 1)).toBe(true);
  const centred = shares.map((share) => share - 0.5);
  expect(mean(centred)).toBeCloseTo(0, 1.5);
  expect(rms(centred)).toBeCloseTo(1 / Math.sqrt(12), 2);
  expect(Math.abs(correlation(centred.slice(1), centred))).toBeLessThan(0.05);
});

test('polls stay in order, and none is lost, when they may be almost a period late', () => {
  const { plant, polls } = open('ring:3', ['controller.pollJitterUs=199.9']);
  plant.runUntil(0.2);
  expect(polls.every(({ timeS }, at) => at === 0 || timeS >= polls[at - 1].timeS)).toBe(true);
  expect(Math.abs(polls.length - 3000)).toBeLessThanOrEqual(3);
});

test('an oscillator wanders in the same way whatever the other flaws are', () => {
  const others = ['links.jitterFrames=1', 'controller.pollJitterUs=40', 'actuator.delayUs=100'];
  const [alone, together] = [[], others].map((more) => {
    const { plant } = open('ring:3', ['clock.wanderPpb=2', ...more]);
    plant.runUntil(0.0105);
    return plant.nodes.map((_, node) => plant.oscillatorPpm(node));
  });
  expect(together).toEqual(alone);
});
