/** Stamped boots of real boards, with a frame of error in each flight and up to 2 s of skew. */
import { defineScenario, plan, simulate } from '../dist/index.js';

const SEEDS = 100;

console.log(
  '  network | links off their plan | furthest handover (frames) | boot over an absorbing one',
);
for (const topology of ['complete:8', 'torus:4x4', 'hourglass:4', 'line:8', 'oneway-ring:8']) {
  let [wrong, furthestFrames, ratio] = [0, 0, 0];
  for (let seed = 1; seed <= SEEDS; seed++) {
    const input = { topology, seed, profile: 'bittide-hardware', boot: { skewMs: 20 * seed } };
    const stamps = { stamped: true, latencyErrorFrames: 1 };
    const result = simulate(defineScenario({ ...input, links: stamps }));
    if (!result.ok) throw new Error(`A property failed on ${topology} with seed ${seed}.`);
    result.links.forEach((link, at) => {
      if (link.logicalLatencyFrames !== result.plan.latencies[at].logicalLatencyFrames) wrong++;
      furthestFrames = Math.max(
        furthestFrames,
        Math.abs(link.handoverFrames - link.absorbedFrames),
      );
    });
    ratio = Math.max(ratio, result.plan.bootS / plan(defineScenario(input)).bootS);
  }
  console.log(`  ${topology} | ${wrong} | ${furthestFrames} | ${ratio.toFixed(2)}`);
}
