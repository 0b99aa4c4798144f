/** Planned and measured boots of five networks, each as the worst over several sets of oscillators. */
import { defineScenario, simulate } from '../dist/index.js';

const offsets = (nodes, high) =>
  `clock.offsetsPpm={${nodes.map((name, node) => `${name}: ${high(node) ? 100 : -100}`).join(', ')}}`;

console.log('  network        actuator  gain     dwell (s)  boot (s)  handover (frames)  bound');
for (const kind of ['ideal', 'stepped']) {
  for (const family of ['complete:8', 'torus:4x4', 'hourglass:4', 'line:8', 'oneway-ring:8']) {
    const { nodes } = defineScenario(family).topology;
    const results = [
      ...[1, 2, 3].map((seed) => `seed=${seed}`),
      offsets(nodes, (node) => node < nodes.length / 2),
      offsets(nodes, (node) => node % 2 === 0),
    ].map((oscillators) =>
      simulate(defineScenario(family, [`actuator.kind=${kind}`, oscillators])),
    );
    if (!results.every(({ ok }) => ok)) throw new Error(`A property failed on ${family}.`);

    const [{ plan }] = results;
    const links = results.flatMap((result) => result.links);
    const cells = [
      family.padEnd(15),
      kind.padEnd(10),
      `${plan.controller.gain}`.padEnd(9),
      plan.controller.dwellS.toFixed(1).padStart(9),
      Math.max(...results.map(({ bootS }) => bootS))
        .toFixed(1)
        .padStart(10),
      `${Math.max(...links.map((link) => Math.abs(link.handoverFrames)))}`.padStart(19),
      `${plan.handoverBoundFrames}`.padStart(7),
    ];
    console.log(`  ${cells.join('')}`);
  }
}
