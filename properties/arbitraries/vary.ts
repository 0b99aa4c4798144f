/** Fits a hardware recipe to a graph, leaving alone what the user set. */
import { isTuned } from '../../planner/choices.js';
import { allowedDriftPpm } from '../../plant/drift.js';
import { flawsOf } from '../../plant/flaws.js';
import { toGraph } from '../../plant/graph.js';
import { laplacian } from '../../plant/linear/laplacian.js';
import { largest } from '../../plant/linear/matrix.js';
import type { Topology } from '../../plant/network.js';
import type { Scenario } from '../../scenario/index.js';
import type { HardwareRecipe } from './hardware.js';

export const cycle = (values: readonly number[], at: number): number => values[at % values.length];

/** What is drawn must cover the values that the user gave single nodes. */
const widest = (given: Readonly<Record<string, number>> | undefined, drawn: number): number =>
  largest(Object.values(given ?? {}).map(Math.abs), drawn);

export function vary(
  base: Scenario,
  recipe: HardwareRecipe,
  kept: (key: string) => boolean,
): Scenario {
  const { topology, clock, links, boot, controller } = base;
  const pick = <T>(key: string, own: T, drawn: T): T => (kept(key) ? own : drawn);
  const perNode = (value: (node: number) => number): Record<string, number> =>
    Object.fromEntries(
      topology.nodes.map((name, node) => [name, Number(value(node).toPrecision(12))]),
    );

  const widestPpm = widest(clock.offsetsPpm, recipe.tolerancePpm);
  const tolerancePpm = pick('clock.tolerancePpm', clock.tolerancePpm, widestPpm);
  const shares = offsetShares(topology, recipe);
  const offsetsPpm = perNode((node) => tolerancePpm * shares[node]);

  const skewMs = pick('boot.skewMs', boot.skewMs, recipe.skewMs);
  const startMs = (node: number): number => {
    const share = cycle(recipe.startPercents, node) / 100;
    return Math.floor(skewMs * (recipe.corners === 'none' ? share : Math.round(share)));
  };
  const gain = pick('controller.gain', controller.gain, recipe.gain);
  const chosen = controller.strategy !== 'reframe' || isTuned(controller);
  const schedule = controller.schedule ?? (chosen ? undefined : recipe.schedule);
  const centring = controller.centring ?? (chosen ? undefined : recipe.centring);

  const [own, { flaws }] = [flawsOf(base), recipe];
  const warmUpPpm = pick(
    'clock.warmUpPpm',
    own.warmUpPpm,
    widest(clock.warmUpsPpm, flaws.warmUpPpm),
  );
  const swingPpm = widest(clock.cyclesPpm, Math.min(flaws.cyclePpm, tolerancePpm / 2));
  const cyclePpm = pick('clock.cyclePpm', own.cyclePpm, swingPpm);
  const { errorPercent, delayUs } = flaws;
  const actuator = pick('actuator', base.actuator, { ...recipe.actuator, errorPercent, delayUs });
  // Away from the corners, the seed draws these.
  const corner = (most = 0, sign: (node: number) => number): Record<string, number> | false =>
    recipe.corners !== 'none' && most > 0 && perNode((node) => (sign(node) < 0 ? -most : most));
  const warmUpsPpm = corner(warmUpPpm, (node) => recipe.warmUpSign * shares[node]);
  const cyclesPpm = corner(cyclePpm, (node) => recipe.warmUpSign * shares[node]);
  const errorsPercent = corner(
    actuator.errorPercent,
    (node) => cycle(recipe.startPercents, node + 1) - 50,
  );
  const { bufferFrames } = recipe;
  // Stamps are part of a design, like the strategy: a user's own network has them or not.
  const designed = chosen || kept('topology');
  const stamped =
    pick('links.stamped', links.stamped, recipe.stamped && !designed && centring !== 'reframe') ??
    false;
  const varied: Scenario = {
    ...base,
    clock: {
      ...clock,
      tolerancePpm,
      offsetsPpm: { ...offsetsPpm, ...clock.offsetsPpm },
      wanderPpb: pick('clock.wanderPpb', own.wanderPpb, flaws.wanderPpb),
      cyclePpm,
      cycleS: pick('clock.cycleS', own.cycleS, flaws.cycleS),
      ...(cyclesPpm && { cyclesPpm: { ...cyclesPpm, ...clock.cyclesPpm } }),
      warmUpPpm,
      warmUpS: pick('clock.warmUpS', own.warmUpS, flaws.warmUpS),
      ...(warmUpsPpm && { warmUpsPpm: { ...warmUpsPpm, ...clock.warmUpsPpm } }),
    },
    links: {
      ...links,
      bufferFrames: pick(
        'links.bufferFrames',
        links.bufferFrames,
        bufferFrames === 'least' ? links.bufferFrames : bufferFrames,
      ),
      jitterFrames: pick('links.jitterFrames', own.jitterFrames, flaws.jitterFrames),
      stamped,
      latencyErrorFrames: pick(
        'links.latencyErrorFrames',
        links.latencyErrorFrames,
        stamped ? recipe.latencyErrorFrames : 0,
      ),
      counterBits: pick('links.counterBits', links.counterBits, recipe.counterBits),
    },
    boot: { skewMs, startsMs: { ...(skewMs > 0 && perNode(startMs)), ...boot.startsMs } },
    actuator: {
      ...actuator,
      ...(errorsPercent && { errorsPercent: { ...errorsPercent, ...base.actuator.errorsPercent } }),
    },
    controller: {
      ...controller,
      pollUs: pick('controller.pollUs', controller.pollUs, recipe.pollUs),
      pollJitterUs: pick('controller.pollJitterUs', own.pollJitterUs, flaws.pollJitterUs),
      ...(schedule && { schedule }),
      ...(centring && { centring }),
      ...(gain !== undefined && { gain }),
    },
    seed: pick('seed', base.seed, recipe.seed),
  };
  // Settled before the faults are drawn, because they are drawn to fit the plan.
  const unset = { ...varied, clock: { ...varied.clock, driftPpm: undefined } };
  const driftPpm = pick('clock.driftPpm', clock.driftPpm, allowedDriftPpm(unset));
  return { ...varied, clock: { ...varied.clock, driftPpm } };
}

/** Each oscillator's offset, from −1 to 1 times the tolerance. */
function offsetShares(topology: Topology, { offsetPercents, corners }: HardwareRecipe): number[] {
  const shares = topology.nodes.map((_, node) => cycle(offsetPercents, node) / 100);
  if (corners === 'none') return shares;
  if (corners === 'scattered') return shares.map(Math.sign);
  // Each solve strengthens the slow modes, whose signs split the graph at its bottleneck.
  const matrix = laplacian(toGraph(topology));
  return matrix.solve(matrix.solve(shares.map((share, node) => share + node / 1e3))).map(Math.sign);
}
