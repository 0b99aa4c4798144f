/** The proofs and the self-test. Other threads prove while this one records. */
import { setImmediate } from 'node:timers/promises';
import {
  recordVectors,
  untestedConstants,
  type Design,
  type TargetName,
} from '../../codegen/index.js';
import type { Plan } from '../../planner/index.js';
import type { ProofResult } from '../../proofs/index.js';
import type { Scenario } from '../../scenario/index.js';
import { proveAloud, proveWithSerial } from '../proving.js';
import type { SelfTest } from './certificate.js';
import type { Known } from './known.js';

export async function proveTarget(
  target: TargetName,
  scenario: Scenario,
  plan: Plan,
  known?: Known,
): Promise<ProofResult> {
  if (target === 'systemverilog') return proveWithSerial(scenario, plan, known);
  return known?.proof ?? proveAloud(scenario, plan);
}

/** It pauses between steps, because the other threads get their work from this one. */
export async function recordSelfTest(design: Design, known?: Known): Promise<SelfTest> {
  await setImmediate();
  const recording = recordVectors(design);
  const untested = known?.untestedConstants ?? (await untestedConstants(design, recording.vectors));
  return { ...recording, untestedConstants: untested };
}
