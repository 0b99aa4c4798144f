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
      {plan.controller.strategy === 'reframe' && <Rows heading="Law" rows={law(plan)} />}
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
    plan.latencies
      ? `at the planned latency, within ${count(plan.startBoundFrames, 'frame')} of the midpoint`
      : plan.controller.centring === 'absorb'
        ? 'ports absorb their offsets'
        : `within ${count(plan.handoverBoundFrames, 'frame')} of the midpoint`,
  ],
  ['counters', `within ${count(plan.peakCounterFrames, 'frame')}`],
  ['buffers', `${count(plan.minBufferFrames, 'frame')} would do`],
  ['dither', `${figure(plan.ditherPpm)} ppm in service`],
  [
    'drift',
    `up to ${figure(plan.maxDriftPpmPerS)} ppm/s, and ${figure(plan.maxDriftPpm)} ppm in all`,
  ],
  [
    'step',
    `${figure(plan.quietStepPpm)} ppm stops nothing, and ${figure(plan.maxStepPpm)} ppm loses no frame`,
  ],
  ['glitch', `carries again within ${figure(plan.rejoinS)} s`],
  ['reboot', `carries again within ${figure(plan.rebootS)} s`],
  ['upset', `every link carries again within ${figure(plan.recoveryS)} s`],
  [
    'slip',
    plan.latencies
      ? 'always seen'
      : `an unseen frame shifts the frequency by up to ${figure(plan.shiftPpm)} ppm`,
  ],
];

const law = ({ law: it }: Plan): Row[] => [
  ['c', 'q + k·e + u'],
  ['du/dt', 'a·k·e − ε·u'],
  ['k, quick', `${figure(it.gain * 1e9)} ppb per frame`],
  ['K, lasting', `${figure(it.lastingGain * 1e9)} ppb per frame`],
  ['a', `${figure(it.ratePerS)} per second`],
  ['ε', `${figure(it.leakPerS)} per second`],
  ['room', `a buffer may move ${figure(it.roomFrames)} frames`],
  ['flaws', `drift ${figure(it.flawPpm)} ppm, at ${figure(it.flawPpmPerS)} ppm/s`],
];

const settings = ({ controller: it, latencies }: Plan): Row[] => [
  [
    'gain',
    `${it.schedule === 'fixed' ? 'fixed at' : 'rises to'} ${it.gain.toExponential()} (${figure(it.gain * 1e9)} ppb) per frame`,
  ],
  ['centring', latencies ? 'by stamps' : it.centring],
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
  ['cycle', it.cyclePpm > 0 ? `±${it.cyclePpm} ppm every ${it.cycleS} s` : 'none'],
  ['actuator', `${it.errorPercent}% off, ${it.delayUs} µs late`],
];
