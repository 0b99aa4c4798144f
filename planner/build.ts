/**
 * Certifies a controller that has been built already. The planner plans for the build's own cablings
 * and the new one together, and the build fits if that plan is certified and is the build.
 */
import { parameterDescriptions, tableDescriptions } from '../machines/parameters.js';
import type { ControllerParameters } from '../machines/index.js';
import { cablingsOf, type Network } from '../plant/network.js';
import { otherHardware } from './hardware.js';
import type { PlanRequest } from './loop.js';
import { plan, type Plan } from './plan.js';
import { upgradePlan } from './upgrade.js';

/** What a certificate says of its code. */
export interface Build {
  readonly holdsFor: Network;
  readonly plan: Plan;
  /** The buffers are part of the code, so their depth cannot differ. */
  readonly hasBuffers: boolean;
  /** What is wrong with it on any network. */
  readonly doubts: readonly string[];
}

const MOST_NAMED = 3;
const REMEDY = 'Add the cabling to alsoFor in the scenario of the build, and generate it again.';

/** The build's own parameters, with what they guarantee on this network. */
export function planOfBuild(build: Build, network: PlanRequest): Plan {
  const { holdsFor, plan: built } = build;
  const own = { ...holdsFor, controller: { ...built.controller, ports: built.ports } };
  const others = [...cablingsOf(holdsFor), ...(network.alsoFor ?? [])];
  const { topology } = network;
  const listed = JSON.stringify(topology.links);
  const alsoFor = others.filter(({ links }) => JSON.stringify(links) !== listed);
  const shared = plan({ ...own, topology, alsoFor });

  const reasons = [
    ...build.doubts,
    ...otherHardware(build, network),
    ...cablingReasons(built, shared, () => plan(own)),
  ];
  if (reasons.length === 0) return shared;
  const { latencies } = shared;
  return { ...upgradePlan(built, holdsFor), latencies, ok: false, certified: false, reasons };
}

function cablingReasons(built: Plan, shared: Plan, replan: () => Plan): string[] {
  const changes = changesOf(built.parameters, shared.parameters);
  if (changes.length === 0 && shared.certified) return [];
  if (changesOf(built.parameters, replan().parameters).length > 0) {
    return [
      'This release would not plan these parameters, even for their own network. Generate the build again.',
    ];
  }
  if (!built.certified) return [...shared.reasons];
  const more = changes.length > MOST_NAMED ? `, and ${changes.length - MOST_NAMED} more` : '';
  const named = changes.slice(0, MOST_NAMED).join(', ');
  return [
    // Their remedies are settings, which a build no longer has.
    ...shared.reasons.map((reason) => reason.replace(/(?<=\.) .*/, '')),
    changes.length > 0
      ? `The build does not cover this cabling: ${named}${more}. ${REMEDY}`
      : REMEDY,
  ];
}

function changesOf(built: ControllerParameters, needed: ControllerParameters): string[] {
  const names = ['strategy', ...Object.keys({ ...parameterDescriptions, ...tableDescriptions })];
  return (names as (keyof ControllerParameters)[]).flatMap((name) => {
    const [has, needs] = [built[name], needed[name]].map((value) => JSON.stringify(value));
    if (has === needs) return [];
    return Array.isArray(needed[name])
      ? `${name} would change`
      : `${name} would go from ${has} to ${needs}`;
  });
}
