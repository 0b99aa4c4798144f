/** Which part of the contract applies when. docs/verification.md states the contract. */
import { foreignTo } from '../../planner/foreign.js';
import type { Plan } from '../../planner/index.js';
import { drawRun, type Draw } from '../../plant/draw.js';
import { allowedDriftPpm } from '../../plant/drift.js';
import { largest } from '../../plant/linear/matrix.js';
import { repeated } from '../../plant/network.js';
import type { Scenario } from '../../scenario/index.js';
import { timed } from '../../simulation/faults.js';
import { worseBoards } from './boards.js';
import { driftSpells } from './drifts.js';
import { absencesOf, failuresOf, type Absence } from './failures.js';
import { Remains, type Debt } from './remains.js';
import { failureSpells, tooManyDisagreements } from './routine.js';
import { byStart, listed, lookUp, meeting, merged, type Spell } from './spells.js';

export interface Contract {
  /** Every time that is not routine, in order. One that is beyond may overlap an upset. */
  readonly spells: readonly Spell[];
  /** What ends routine at that moment, or at any until `toS`. */
  readonly upsetAt: (timeS: number, toS?: number) => Spell | undefined;
  readonly beyondAt: (timeS: number, toS?: number) => Spell | undefined;
  /** What ends routine before the boot is over. */
  readonly inBoot?: Spell;
  /** From its start on, the common frequency is no longer bound to the oscillators' span. */
  readonly unbound?: Spell;
  /** How the boards are not what the plan is for. That excuses nothing, but is not the controller's fault. */
  readonly unsound?: string;
  /** The time for which a fault of the link's own, or of its nodes, has it out at that moment. */
  readonly absenceAt: (link: number, timeS: number) => Absence | undefined;
  /** When the last fault has ended or become permanent. */
  readonly lastChangeS: number;
  /** What each link owes from `recoveryS` after that. */
  readonly debtOf: (link: number) => Debt;
  /** Each way in which the run leaves its plan, with what would cover it. */
  readonly advice: readonly { readonly fromS: number; readonly text: string }[];
}

/**
 * Needs no run. `bootedS` only places the faults that have `afterBootS`, and `draw` is what the
 * scenario's seed gives.
 */
export function contractOf(
  scenario: Scenario,
  plan: Plan,
  bootedS = plan.bootS,
  draw: Draw = drawRun(scenario),
): Contract {
  const bootEndS = Math.min(plan.bootS, bootedS);
  const faults = scenario.faults
    .flatMap(repeated)
    .map((fault) => timed(fault, bootedS))
    .filter(({ startS }) => startS < Infinity && startS <= (scenario.durationS ?? Infinity));
  const drifts = driftSpells(faults, scenario, plan, draw, bootEndS);
  const remains = new Remains(scenario, plan, drifts.load, draw);
  const failures = failuresOf(faults, remains, plan, scenario.clock.nominalHz);
  const all = byStart([
    ...drifts.spells,
    ...failureSpells(failures, merged(drifts.spells), remains, plan, bootEndS),
    ...tooManyDisagreements(failures, remains, plan, allowedDriftPpm(scenario)),
  ]);
  const ofPart = (part: Spell['part']): Spell[] => all.filter((each) => each.part === part);

  const absences = absencesOf(failures);
  const boards = worseBoards(scenario, plan, draw);
  const fromStart = [...foreignTo(plan, scenario), ...boards.map(({ advice }) => advice)];
  const advice = new Map(fromStart.map((text) => [text, 0]));
  for (const each of all) {
    if (each.advice !== undefined && !advice.has(each.advice)) advice.set(each.advice, each.fromS);
  }
  const changesS = failures.map(({ fromS, toS }) => (toS < Infinity ? toS : fromS));
  return {
    spells: byStart([...listed(ofPart('upset')), ...listed(ofPart('beyond'))]),
    upsetAt: lookUp(all),
    beyondAt: lookUp(ofPart('beyond')),
    inBoot: all.find(({ fromS }) => fromS < bootEndS),
    unbound: all.find(
      ({ shifts, part, fromS }) => shifts ?? (part === 'beyond' || fromS < bootEndS),
    ),
    unsound: boards.at(0)?.cause ?? drifts.outOfRange?.cause,
    absenceAt: (link, timeS) => meeting(absences.get(link) ?? [], timeS),
    lastChangeS: largest([plan.bootS, drifts.lastChangeS, ...changesS]),
    debtOf: remains.debts(failures.filter(({ toS }) => toS === Infinity)),
    advice: [...advice].map(([text, fromS]) => ({ fromS, text })),
  };
}
