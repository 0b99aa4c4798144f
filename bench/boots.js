/** Planned and measured boots of five networks, each as the worst over several sets of oscillators. */
import { defineScenario, simulate } from '../dist/index.js';
import { FLAWS } from './measure.js';

const boards = {
  ideal: [],
  flawed: FLAWS,
  'flawed, 2 s of skew': [...FLAWS, 'boot.skewMs=2000'],
};
const WATCHED_S = 60;

const corner = (nodes, high) =>
  Object.entries({ 'clock.offsetsPpm': 100, 'clock.warmUpsPpm': 2 }).map(
    ([key, size]) =>
      `${key}={${nodes.map((name, node) => `${name}: ${high(node) ? size : -size}`).join(', ')}}`,
  );

console.log(
  '  network, boards, top gain, certified boot (s), handover and peak (frames), drift (ppm/s)',
);
for (const [name, settings] of Object.entries(boards)) {
  for (const family of ['complete:8', 'torus:4x4', 'hourglass:4', 'line:8', 'oneway-ring:8']) {
    const { nodes } = defineScenario(family).topology;
    const corners = [(node) => node < nodes.length / 2, (node) => node % 2 === 0].map((high) =>
      corner(nodes, high).slice(0, settings.length > 0 ? 2 : 1),
    );
    const results = [['seed=1'], ...corners].map((oscillators) =>
      simulate(defineScenario(family, [...settings, ...oscillators, `durationS=${WATCHED_S}`])),
    );
    if (!results.every(({ ok }) => ok)) throw new Error(`A property failed on ${family}.`);

    const [{ plan }] = results;
    const worst = (key) =>
      Math.max(...results.flatMap(({ links }) => links.map((link) => Math.abs(link[key]))));
    const handover = plan.controller.centring === 'absorb' ? 'absorbed' : worst('handoverFrames');
    const cells = [
      family,
      name,
      plan.controller.gain,
      plan.bootS.toFixed(1),
      handover,
      worst('peakFrames'),
      plan.maxDriftPpmPerS,
    ];
    console.log(`  ${cells.join(' | ')}`);
  }
}
