/** Long lives of real boards, for the benchmark and for its short form in the tests. */

export const NETWORKS = ['complete:4', 'torus:3x3', 'line:5', 'hourglass:3'];

const onLink = (kind, forS, bothWays) => (link) => ({
  kind,
  from: link.from,
  to: link.to,
  bothWays,
  forS,
});

/** Each strikes a random link, or its sender, this often. */
export const HISTORIES = {
  cycles: { everyS: Infinity },
  glitches: { everyS: 2, fault: onLink('link-down', 0.001, true) },
  reboots: { everyS: 30, fault: ({ from }) => ({ kind: 'node-down', node: from, forS: 1 }) },
  'pulled cables': { everyS: 30, fault: onLink('link-down', 3, true) },
  slips: { everyS: 20, fault: onLink('link-stall', 8e-9, false) },
};

const CYCLE_PPM = 3;
const AFTERWARDS_S = 60;

/** `library` has `defineScenario`, `randomStream`, `Simulation` and `judge`, built or from source. */
export function live(library, topology, history, { lifeS = 1800, seed = 1, links } = {}) {
  const { defineScenario, randomStream, Simulation, judge } = library;
  const network = defineScenario(topology).topology;
  const { everyS, fault } = HISTORIES[history];
  const random = randomStream(seed, 'history');
  const faults = Array.from({ length: lifeS / everyS }, (_, count) => ({
    ...fault(network.links[Math.floor(random() * network.links.length)]),
    afterBootS: 3 + count * everyS,
  }));
  const { length } = network.nodes;
  // One half warms while the other cools, which loads the links between them most.
  const cycles = network.nodes.map((node, at) => [node, at < length / 2 ? CYCLE_PPM : -CYCLE_PPM]);
  const run = new Simulation(
    defineScenario({
      topology,
      profile: 'bittide-hardware',
      clock: { cyclePpm: CYCLE_PPM, cyclesPpm: Object.fromEntries(cycles) },
      actuator: { maxStepsPerPoll: 5 },
      controller: { pollUs: 1000 },
      durationS: lifeS + AFTERWARDS_S,
      ...{ links, faults, seed },
    }),
  );
  const shiftsPpm = watchShift(run);
  while (run.advance());
  const result = judge(run);

  const strikes = ({ from, to }) =>
    faults.filter(
      (each) =>
        [from, to].includes(each.node) ||
        (each.from === from && each.to === to) ||
        (each.bothWays && each.from === to && each.to === from),
    ).length;
  const sum = (of) => result.links.reduce((total, link) => total + of(link), 0);
  return {
    result,
    faults: faults.length,
    lostFrames: sum((link) => link.lostFrames),
    peakFrames: Math.max(...result.links.map((link) => link.peakFrames)),
    latencyChanges: sum((link) => link.latencyChanges),
    stops: sum((link) => link.withdrawals),
    otherStops: sum((link) => Math.max(0, link.withdrawals - strikes(link))),
    furthestPpm: Math.max(...shiftsPpm.map(Math.abs)),
    lastMovePpm: Math.abs(shiftsPpm.at(-1) - shiftsPpm.at(-5)),
  };
}

/** Each second in which every link carries: the clocks' mean less the oscillators', since the boot. */
function watchShift(run) {
  const { plant, scenario } = run;
  const mean = (of) => plant.nodes.reduce((sum, _, node) => sum + of(node), 0) / plant.nodes.length;
  const shiftsPpm = [];
  let [last, firstPpm] = [];
  run.every(1).subscribe(() => {
    const now = {
      frames: mean((node) => plant.leadFrames(node)),
      ppm: mean((node) => plant.oscillatorPpm(node)),
      whole: plant.wires.every(({ buffer }) => buffer.carrying),
    };
    if (now.whole && last.whole) {
      const clocksPpm = (1e6 * (now.frames - last.frames)) / scenario.clock.nominalHz;
      const abovePpm = clocksPpm - (now.ppm + last.ppm) / 2;
      shiftsPpm.push(abovePpm - (firstPpm ??= abovePpm));
    }
    last = now;
  });
  return shiftsPpm;
}
