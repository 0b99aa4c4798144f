/** Runs random builds on the random networks that `check` accepts for them. */
import fc from 'fast-check';
import { irreducibleTopologies, plan, scenarios, simulate } from '../dist/index.js';
import { planOfBuild } from '../dist/planner/build.js';

const ACCEPTED = 200;
const one = (arbitrary, seed) => fc.sample(arbitrary, { seed, numRuns: 1, unbiased: true })[0];
const [builds, graphs] = [scenarios({ maxNodes: 10 }), irreducibleTopologies({ maxNodes: 8 })];

let [pairs, accepted, failed] = [0, 0, 0];
for (let seed = 1; accepted < ACCEPTED; seed++) {
  const drawn = one(builds, seed);
  const { nodes, links } = one(graphs, -seed);
  const [{ latencyNs }] = drawn.topology.links;
  const topology = { nodes, links: links.map((link) => ({ ...link, latencyNs })) };
  // Every fourth build is planned for that network too.
  const holdsFor = seed % 4 === 0 ? { ...drawn, alsoFor: [topology] } : drawn;
  const built = plan(holdsFor);
  if (!built.certified) continue;

  pairs++;
  const base = {
    ...drawn,
    topology,
    clock: { ...drawn.clock, offsetsPpm: {}, warmUpsPpm: {}, cyclesPpm: {} },
    boot: { ...drawn.boot, startsMs: {} },
    actuator: { ...drawn.actuator, errorsPercent: {} },
  };
  const checked = planOfBuild({ holdsFor, plan: built, hasBuffers: false, doubts: [] }, base);
  if (!checked.certified) continue;

  accepted++;
  // As `verify --certificate` draws them, the oscillators often at their worst.
  const result = simulate(one(scenarios({ base, plan: checked }), seed), { plan: checked });
  if (result.ok && result.bootS !== null) continue;
  failed++;
  console.log(`  seed ${seed}:`, result.properties.find(({ holds }) => !holds)?.detail);
}
console.log(`  ${pairs} pairs, ${accepted} accepted, and ${failed} of those failed`);
if (failed > 0) process.exitCode = 1;
