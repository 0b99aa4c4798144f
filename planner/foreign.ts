/** Notices a plan that is run on a network that it was not made for. */
import { fingerprintOf, portsOf } from './cablings.js';
import type { PlanRequest } from './loop.js';
import type { Plan } from './plan.js';

/** Each is a cause and a remedy. Boards that are only worse than planned are not among them. */
export function foreignTo(plan: Plan, network: PlanRequest): string[] {
  const { topology, links, actuator, controller } = network;
  const { stepPpt, counterBits, guardFrames, stamped } = plan.parameters;
  const [ports, fingerprint] = [portsOf(topology), fingerprintOf(topology)];
  const ownStepPpt =
    actuator.kind === 'stepped' ? Math.max(1, Math.round(actuator.stepPpb * 1e3)) : 0;
  const others = [
    stepPpt !== ownStepPpt && 'actuator',
    counterBits !== links.counterBits && 'links.counterBits',
    2 * guardFrames > links.bufferFrames && 'links.bufferFrames',
    (stamped === 1) !== (links.stamped === true) && 'links.stamped',
    plan.controller.pollUs !== controller.pollUs && 'controller.pollUs',
  ].filter((key) => key !== false);
  // A plan that was stored before plans named their cablings has none.
  const { cablings } = plan as Partial<Plan>;
  return [
    ports > plan.ports &&
      `The plan is for ${plan.ports} ports, and a node here has ${ports}. Plan for this network.`,
    cablings?.every((each) => each.fingerprint !== fingerprint) === true &&
      'The plan was made for another cabling. Add this one to alsoFor, or try a build on it with "reframe check".',
    others.length > 0 &&
      `The plan was made for another ${others.join(' and ')}. Plan for these boards.`,
  ].filter((reason) => reason !== false);
}

/** The plan as it stands for this network. */
export function onNetwork(plan: Plan, network: PlanRequest): Plan {
  const reasons = plan.certified ? foreignTo(plan, network) : [];
  return reasons.length === 0 ? plan : { ...plan, ok: false, certified: false, reasons };
}
