import type { VNode } from 'preact';
import type { Plan } from '../../../planner/index.js';
import { count, figure } from '../../../properties/monitors/verdict.js';

type Row = readonly [name: string, text: string];

export function PlanSheet({ plan }: { plan: Plan }): VNode {
  return (
    <div class="plan">
      {plan.reasons.map((reason) => (
        <p key={reason} class="error">
          {reason}
        </p>
      ))}
      {plan.certified && <Rows heading="Guarantees" rows={guarantees(plan)} />}
      <Rows heading="Controller" rows={settings(plan)} />
      <Rows heading="Assumed" rows={assumptions(plan)} />
      {plan.notes.map((note) => (
        <p key={note}>{note}</p>
      ))}
    </div>
  );
}

function Rows({ heading, rows }: { heading: string; rows: readonly Row[] }): VNode {
  return (
    <>
      <h3>{heading}</h3>
      <dl>
        {rows.map(([name, text]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{text}</dd>
          </div>
        ))}
      </dl>
    </>
  );
}

const guarantees = (plan: Plan): Row[] => [
  ['boot', `within ${figure(plan.bootS)} s`],
  [
    'handover',
    plan.controller.centring === 'absorb'
      ? 'ports absorb their offsets'
      : `within ${count(plan.handoverBoundFrames, 'frame')} of the midpoint`,
  ],
  ['counters', `within ${count(plan.peakCounterFrames, 'frame')}`],
  ['buffers', `${count(plan.minBufferFrames, 'frame')} would do`],
  ['dither', `${figure(plan.ditherPpm)} ppm in service`],
  ['drift', `up to ${figure(plan.maxDriftPpmPerS)} ppm/s`],
  [
    'step',
    `${figure(plan.quietStepPpm)} ppm stops nothing, and ${figure(plan.maxStepPpm)} ppm loses no frame`,
  ],
  ['glitch', `carries again within ${figure(plan.rejoinS)} s`],
  ['reboot', `carries again within ${figure(plan.rebootS)} s`],
  ['islands', `merge within ${figure(plan.mergeS)} s`],
];

const settings = ({ controller: it }: Plan): Row[] => [
  [
    'gain',
    `${it.schedule === 'fixed' ? 'fixed at' : 'rises to'} ${it.gain.toExponential()} (${figure(it.gain * 1e9)} ppb) per frame`,
  ],
  ['centring', it.centring],
  ['poll', `${figure(it.pollUs)} µs`],
  ['dwell', `${figure(it.dwellS)} s`],
  ['window', `${figure(it.windowS)} s, within ${count(it.marginFrames, 'frame')}`],
  ['hold', `${figure(it.holdS)} s`],
];

const assumptions = ({ assumed: it }: Plan): Row[] => [
  ['tolerance', `±${it.tolerancePpm} ppm`],
  ['skew', `${it.skewMs} ms`],
  ['jitter', `${count(it.jitterFrames, 'frame')} in a reading, ${it.pollJitterUs} µs in a poll`],
  ['wander', `${it.wanderPpb} ppb after 1 s`],
  ['warm-up', `${it.warmUpPpm} ppm`],
  ['actuator', `${it.errorPercent}% off, ${it.delayUs} µs late`],
];
