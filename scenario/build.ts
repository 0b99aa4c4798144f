import { allowedDriftPpm } from '../plant/drift.js';
import { withFittedFlights } from '../plant/latencies.js';
import type { Actuator, Topology } from '../plant/network.js';
import { checkDocument } from './document.js';
import { doubts } from './doubts.js';
import { valueAt, withGuess, type Draft, type PlaceOf } from './draft.js';
import { ScenarioError, type WarningOptions } from './error.js';
import { checkFaults } from './faults.js';
import { canonicalName } from './fields.js';
import { checkLimit, limits } from './limits.js';
import { withProfile } from './profiles.js';
import type { Scenario } from './scenario.js';
import { stepDefaults, type ScenarioDocument } from './schema.js';
import { buildTopology, unknownNode } from './topology.js';
import { figure, quote } from './wording.js';

/** Checks a draft whose topology is a family or a list of links. */
export function buildScenario(written: Draft, { onWarning }: WarningOptions = {}): Scenario {
  const draft = withProfile(withGuess(written));
  draft.warnings?.forEach((warning) => onWarning?.(warning));
  const { placeOf, holdPolls } = draft;
  const document = checkDocument(draft);
  const { version, clock, links, boot, controller, faults, durationS, seed } = document;
  checkPoll(document, draft);
  if (links.stamped && draft.errorWithStamps) throw draft.errorWithStamps;
  const topology = buildTopology(document, draft);
  if (onWarning) for (const doubt of doubts(draft, document, topology)) onWarning(doubt);

  const byNode = (
    values: Record<string, number> = {},
    ...path: string[]
  ): Record<string, number> => {
    const nodes = new Set(topology.nodes);
    // Without a prototype, looking up a node called `constructor` finds nothing that is not there.
    const checked = Object.create(null) as Record<string, number>;
    for (const [name, value] of Object.entries(withoutUnset(values))) {
      const node = canonicalName(name);
      if (!nodes.has(node)) throw unknownNode(node, topology.nodes, placeOf([...path, name]));
      checked[node] = value;
    }
    return checked;
  };
  const ifAny = (section: 'clock' | 'actuator', key: string): object => {
    const values = byNode(
      valueAt(document, [section, key]) as Record<string, number>,
      section,
      key,
    );
    return { [key]: Object.keys(values).length > 0 ? values : undefined };
  };
  const holdS = controller.holdS ?? (holdPolls && (holdPolls * controller.pollUs) / 1e6);

  const scenario: Scenario = withoutUnset({
    version,
    topology: withFlights(topology, document, draft),
    alsoFor: document.alsoFor?.map((_, at) => buildCabling(document, draft, at)),
    clock: withoutUnset({
      ...clock,
      offsetsPpm: byNode(clock.offsetsPpm, 'clock', 'offsetsPpm'),
      ...ifAny('clock', 'warmUpsPpm'),
      ...ifAny('clock', 'cyclesPpm'),
    }),
    // The topology is one-way links by now, so `bothWays` has done its work.
    links: withoutUnset({ ...links, bothWays: undefined }),
    boot: { ...boot, startsMs: byNode(boot.startsMs, 'boot', 'startsMs') },
    actuator: withoutUnset({
      ...buildActuator(document, placeOf),
      ...ifAny('actuator', 'errorsPercent'),
    }),
    controller: withoutUnset({ ...controller, holdS }),
    faults: faults.map(withoutUnset),
    durationS,
    seed,
  });
  checkStarts(scenario, placeOf);
  checkFaults(scenario, placeOf);
  const polls = ((durationS ?? 0) * 1e6) / controller.pollUs;
  checkLimit('updates', polls * topology.nodes.length, placeOf(['durationS']));
  return { ...scenario, clock: { ...scenario.clock, driftPpm: allowedDriftPpm(scenario) } };
}

/** An entry of `alsoFor`, read as if it were the scenario's topology. */
function buildCabling(whole: ScenarioDocument, { data, placeOf }: Draft, at: number): Topology {
  const document = { ...whole, topology: whole.alsoFor?.[at] ?? '' };
  const draft: Draft = {
    data,
    placeOf: ([key, ...rest]) =>
      placeOf([...(key === 'topology' ? ['alsoFor', at] : [key]), ...rest]),
  };
  const { topology } = document;
  const name = typeof topology === 'string' ? topology : topology.name;
  return withoutUnset({ name, ...withFlights(buildTopology(document, draft), document, draft) });
}

function withFlights(topology: Topology, document: ScenarioDocument, draft: Draft): Topology {
  const { clock, links } = document;
  return hasOnlyLatencies(document, draft)
    ? withFittedFlights({ topology, clock, links })
    : topology;
}

/** It gives stamped links their logical latencies, and says nothing of any cable's length. */
const hasOnlyLatencies = ({ topology, links }: ScenarioDocument, draft: Draft): boolean =>
  links.stamped &&
  typeof topology !== 'string' &&
  valueAt(draft.data, ['links', 'latencyNs']) === undefined &&
  topology.links.every(({ latencyNs }) => latencyNs === undefined);

const withoutUnset = <T extends object>(values: T): T =>
  Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined)) as T;

function buildActuator({ actuator }: ScenarioDocument, placeOf: PlaceOf): Actuator {
  const { kind, rangePpm, errorPercent, delayUs, stepPpb, maxStepsPerPoll } = actuator;
  const steps = withoutUnset<Partial<typeof stepDefaults>>({ stepPpb, maxStepsPerPoll });
  const common = { rangePpm, errorPercent, delayUs };
  if (kind === 'stepped') return { kind, ...common, ...stepDefaults, ...steps };
  const [stray] = Object.keys(steps);
  if (stray === undefined) return { kind, ...common };
  throw new ScenarioError(
    placeOf(['actuator', stray]),
    `actuator.${stray} is set, but an ideal actuator takes no steps.`,
    `Set actuator.kind to stepped, or remove ${stray}.`,
  );
}

function checkPoll({ clock, controller }: ScenarioDocument, { data, placeOf }: Draft): void {
  if (controller.pollJitterUs >= controller.pollUs) {
    throw new ScenarioError(
      placeOf(['controller', 'pollJitterUs']),
      `a poll that is ${controller.pollJitterUs} µs late would meet the next, which comes after ${controller.pollUs} µs.`,
      'Keep controller.pollJitterUs below controller.pollUs. For longer gaps, use a polls-missed fault.',
    );
  }
  const frames = (controller.pollUs * clock.nominalHz) / 1e6;
  if (frames >= 1 && frames < limits.pollFrames) return;
  const poll = ['controller', 'pollUs'];
  throw new ScenarioError(
    placeOf(valueAt(data, poll) === undefined ? ['clock', 'nominalHz'] : poll),
    `a poll of ${controller.pollUs} µs at ${figure(clock.nominalHz)} Hz lasts ${figure(Number(frames.toPrecision(4)))} frames.`,
    `Set controller.pollUs and clock.nominalHz so that it lasts at least 1 frame, and fewer than ${figure(limits.pollFrames)}.`,
  );
}

function checkStarts({ boot }: Scenario, placeOf: PlaceOf): void {
  for (const [node, startMs] of Object.entries(boot.startsMs)) {
    if (startMs <= boot.skewMs) continue;
    throw new ScenarioError(
      placeOf(['boot', 'startsMs', node]),
      `node ${quote(node)} starts at ${startMs} ms, but boot.skewMs is ${boot.skewMs}.`,
      'Raise boot.skewMs. For a start later than the plan allows, use a node-down fault with atS: 0.',
    );
  }
}
