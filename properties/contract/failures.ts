/** The faults of links and nodes. */
import { exceeds } from '../../planner/exceeds.js';
import type { Plan } from '../../planner/index.js';
import type { Span } from '../../plant/frames/history.js';
import { lastsS, type Fault } from '../../plant/network.js';
import type { TimedFault } from '../../simulation/faults.js';
import { merged } from './spells.js';

/** One strike of any fault but a drift. */
export interface Failure extends Span {
  readonly fault: Exclude<Fault, { kind: 'drift' }>;
  /** Those that it takes out. */
  readonly links: readonly number[];
  /** They are due back this long after its end. */
  readonly allowedS: number;
  /** How far the midpoints round a cycle could disagree, after it and all those before. */
  readonly disagreedFrames: number;
}

/** A time for which a link may be out. It ends `allowedS` after its fault does. */
export interface Absence extends Span {
  readonly allowedS: number;
}

export const isPause = ({ kind }: Fault): boolean =>
  kind === 'actuator-stuck' || kind === 'polls-missed';

/** The plan's time for a fault's links to come back. */
export const allowedS = (fault: Fault, plan: Plan): number =>
  'from' in fault && !exceeds(lastsS(fault), plan.glitchS) ? plan.rejoinS : plan.rebootS;

/**
 * In the order in which they strike. Without stamps, each frame that slips unseen is a frame of
 * disagreement. So is a rejoin: a cycle passes two of its links at most, and each rounds by half a frame.
 */
export function failuresOf(
  faults: readonly TimedFault[],
  remains: { takenOutBy(fault: Failure['fault']): readonly number[] },
  plan: Plan,
  nominalHz: number,
): Failure[] {
  let disagreedFrames = 0;
  return faults
    .toSorted((a, b) => a.startS - b.startS)
    .flatMap(({ fault, startS: fromS }) => {
      if (fault.kind === 'drift') return [];
      const [links, forS] = [remains.takenOutBy(fault), lastsS(fault)];
      const stalledFrames = Math.ceil(Number((forS * nominalHz).toPrecision(9)));
      const unseen = fault.kind === 'link-stall' && stalledFrames <= plan.hiddenSlipFrames;
      if (plan.latencies === null && links.length > 0 && forS < Infinity) {
        disagreedFrames += unseen ? stalledFrames * links.length : 1;
      }
      const toS = fromS + forS;
      return [{ fault, fromS, toS, links, allowedS: allowedS(fault, plan), disagreedFrames }];
    });
}

/** By link, in order and apart. */
export function absencesOf(failures: readonly Failure[]): Map<number, Absence[]> {
  const byLink = new Map<number, Absence[]>();
  for (const { links, fromS, toS, allowedS } of failures) {
    for (const link of links) {
      const absences = byLink.get(link) ?? [];
      absences.push({ fromS, toS: toS + allowedS, allowedS });
      byLink.set(link, absences);
    }
  }
  return new Map([...byLink].map(([link, absences]) => [link, merged(absences)]));
}
