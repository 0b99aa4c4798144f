/** The schedule, as the datapath's tables. */
import { MAX_SUM_FRAMES, type ControllerParameters } from '../machines/index.js';
import type { TableName } from '../machines/parameters.js';
import type { Design } from './design.js';
import type { Stage } from './schedule/index.js';
import { pollsFor } from './timing.js';

type Tables = Pick<
  ControllerParameters,
  TableName | 'gainShift' | 'reframeStage' | 'serviceStage' | 'errorLimitFrames'
>;

interface Row extends Omit<Stage, 'spanS'> {
  readonly polls: number;
}

/** A node gives up its reframe at this many times the error that the worst oscillators leave. */
const OVERDUE = 2;
/** A remainder, or an offset, is added to the proportional term. */
const MOST_FRACTION = 2 ** 28;

export function toTables(design: Design): Tables {
  const { loop, gain, gainPpt, schedule } = design;
  const top: Row = { fromGain: gain, toGain: gain, polls: 0 };
  const inPolls = (stage: Stage): Row => ({ ...stage, polls: pollsFor(loop, stage.spanS) });
  const first = schedule.lock.at(0)?.fromGain;
  // The first stage sets the gain that the node counts with, and does not ramp.
  const opening = first === undefined ? [] : [{ fromGain: first, toGain: first, polls: 1 }];
  const lock = [...opening, ...schedule.lock.map(inPolls), top];
  const reframe = reframeRows(design, schedule.reframe.map(inPolls));
  const rows: Row[] = reframe.length === 0 ? lock : [...lock, ...reframe, top];

  const gainShift = rows.length === 1 ? 0 : Math.max(0, Math.floor(Math.log2(2 ** 29 / gainPpt)));
  const scaled = (each: number): number =>
    each === gain
      ? gainPpt * 2 ** gainShift
      : Math.floor(Math.max(1, each * 1e12) * 2 ** gainShift);
  // Enough to swing from one end of the range to the other, as far as 32 bits allow.
  const mostFrames = (each: number): number => {
    const ppt = Math.floor(scaled(each) / 2 ** gainShift);
    const fitting = Math.floor((2 ** 31 - 1 - Math.max(loop.rangePpt, MOST_FRACTION)) / ppt) - 1;
    return Math.min(MAX_SUM_FRAMES, Math.ceil((2 * loop.rangePpt) / ppt), fitting);
  };
  return {
    gainShift,
    reframeStage: reframe.length === 0 ? lock.length - 1 : lock.length,
    serviceStage: rows.length - 1,
    errorLimitFrames: Math.min(mostFrames(gain), trimLimitFrames(design)),
    stagePolls: rows.map(({ polls }) => polls),
    stageSlope: rows.map(({ fromGain, toGain, polls }) =>
      fromGain === toGain
        ? scaled(toGain)
        : Math.ceil(((toGain - fromGain) * 1e12 * 2 ** gainShift) / polls),
    ),
    stageGain: rows.map(({ toGain }) => scaled(toGain)),
    stageErrorFrames: rows.map(({ toGain, errorFrames = Infinity }) =>
      Math.min(mostFrames(toGain), Math.ceil(errorFrames)),
    ),
  };
}

/** A fault can leave zeros that disagree by thousands of frames, which a trim would turn into frequency. */
const trimLimitFrames = ({ loop, timing, bounds }: Design): number =>
  Math.ceil(loop.degree * (timing.driftedFrames + bounds.handoverFrames));

/** Adds to each stage's error what drift and rounding may, and the stages that watch the trimming. */
function reframeRows({ loop, gain, timing, bounds }: Design, stages: readonly Row[]): Row[] {
  if (stages.length === 0) return [];
  const roundingFrames = loop.degree * bounds.handoverFrames;
  const driftFrames = (atGain: number): number => (2 * timing.drift) / atGain;
  const rows = stages.map((row, at) => ({
    ...row,
    // A node that reframed early must not expect its neighbours to be as far on.
    polls: row.polls + (at === stages.length - 3 ? timing.staggerPolls : 0),
    errorFrames:
      OVERDUE * ((row.errorFrames ?? 0) + driftFrames(row.fromGain || row.toGain)) + roundingFrames,
  }));
  const halfPolls = Math.ceil(timing.trimPolls / 2);
  const restPolls = Math.max(
    0,
    timing.settlePolls - rows.reduce((sum, { polls }) => sum + polls, 0),
  );
  const trimming = (polls: number, share: number): Row => ({
    fromGain: gain,
    toGain: gain,
    polls,
    errorFrames: OVERDUE * (loop.degree + share * driftFrames(gain)) + roundingFrames,
  });
  const decayed = Math.exp((-halfPolls * loop.pollS) / timing.foldS);
  return [...rows, trimming(restPolls + halfPolls, 1), trimming(0, Math.min(1, 2 * decayed))];
}
