import { smallest } from '../plant/linear/matrix.js';
import { findingsOf } from './findings.js';
import type { BoardFit } from './measure/boards.js';
import type { Measurement } from './measure/index.js';
import { againstPlan } from './outside-plan.js';
import type { Replay } from './replay.js';
import type { BoardResult, ReplayResult } from './result-types.js';
import { warningsOf } from './warnings.js';

/** The model leaves out terms of about these sizes. */
const BEST_WARM_UP_PPM = 0.2;
const BEST_ERROR_PERCENT = 0.1;
/** A log that leaves more doubt than this says nothing. */
const MOST_DOUBT = { errorPercent: 75, warmUpPpm: 20, offsetPpm: 5 };

const rounded = (value: number, digits: number): number => Number(value.toFixed(digits)) + 0;

export function resultOf(replay: Replay, measurement: Measurement): ReplayResult {
  const boards = [...replay.tracks.keys()]
    .sort((a, b) => a - b)
    .map((node) => boardResult(replay, measurement, node));
  const [divergence = null] = boards
    .flatMap(({ id, divergence, startMs }) =>
      divergence ? [{ node: id, ...divergence, atS: divergence.timeS + (startMs ?? 0) / 1e3 }] : [],
    )
    .sort((a, b) => a.atS - b.atS)
    .map(({ node, poll, restarts, timeS, output, logged, expected }) => {
      return { node, poll, restarts, timeS, output, logged, expected };
    });
  const findings = findingsOf(replay, measurement);
  return {
    version: 1,
    ok: divergence === null,
    divergence,
    boards,
    findings,
    ...againstPlan(replay, boards, findings),
    warnings: [...replay.warnings, ...warningsOf(replay, measurement)],
  };
}

function boardResult(replay: Replay, { boards }: Measurement, node: number): BoardResult {
  const [board, track, fit] = [replay.boards.get(node), replay.tracks.get(node), boards.get(node)];
  const all = [...boards.values()];
  const mean = (of: (each: BoardFit) => number): number =>
    all.reduce((sum, each) => sum + of(each), 0) / all.length;
  // One board's doubt may be nil only because the others are counted from it.
  const doubt = (key: keyof BoardFit['doubt']): number =>
    fit
      ? 3 *
        Math.max(
          fit.doubt[key],
          mean((each) => each.doubt[key]),
        )
      : Infinity;
  const fromMean = (key: 'offsetPpm' | 'warmUpPpm', digits: number): number | null =>
    fit && doubt(key) < MOST_DOUBT[key] ? rounded(fit[key] - mean((it) => it[key]), digits) : null;

  const withinPercent = Math.max(BEST_ERROR_PERCENT, 300 * (fit?.doubt.error ?? Infinity));
  const showsStep = fit !== undefined && withinPercent < MOST_DOUBT.errorPercent;
  const warmUpPpm = fromMean('warmUpPpm', 1);
  const jitterFrames = track?.jitter.jitterFrames;
  const firstS = smallest(all.map(({ startS }) => startS));
  return {
    id: replay.scenario.topology.nodes[node],
    polls: board?.polls ?? track?.blocks.reduce((sum, { rows }) => sum + rows, 0) ?? 0,
    comparedPolls: board?.comparedPolls ?? 0,
    differingPolls: board?.differingPolls ?? 0,
    divergence: board?.divergence ?? null,
    offsetPpm: fromMean('offsetPpm', 2),
    warmUpPpm,
    warmUpWithinPpm: warmUpPpm === null ? null : rounded(BEST_WARM_UP_PPM + doubt('warmUpPpm'), 1),
    stepErrorPercent: showsStep ? rounded(100 * fit.error, 1) : null,
    stepErrorWithinPercent: showsStep ? rounded(withinPercent, 1) : null,
    jitterFrames: jitterFrames === undefined ? null : rounded(jitterFrames, 2),
    startMs: fit && board ? rounded(1e3 * (fit.startS - firstS), 1) : null,
    startWithinMs: fit && board ? rounded(1e3 * doubt('startS'), 1) : null,
    transitions: board?.transitions ?? [],
  };
}
