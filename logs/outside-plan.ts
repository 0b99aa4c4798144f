/** Holds the measured boards against what the plan was told. */
import { atLeast } from '../planner/at-least.js';
import { largest, smallest } from '../plant/linear/matrix.js';
import { figure } from '../properties/monitors/verdict.js';
import { quote } from '../scenario/wording.js';
import { median } from './measure/jitter.js';
import type { Replay } from './replay.js';
import type { BoardResult, Finding, MeasuredKeys, ReplayResult } from './result-types.js';

/** How closely a log gives these. */
const JITTER_WITHIN_FRAMES = 0.25;
const OFFSET_WITHIN_PPM = 0.1;
/** A few boards are a small sample, so a limit that has to rise gets this much room. */
const ROOM = 1.1;
const BACKWARDS_PERCENT = 200;

type ByNode = [id: string, value: number][];

export function againstPlan(
  replay: Replay,
  boards: readonly BoardResult[],
  findings: readonly Finding[],
): Pick<ReplayResult, 'outsidePlan' | 'measured'> {
  const { assumed, controller } = replay.plan;
  const outsidePlan: string[] = [];
  const measured: MeasuredKeys = {};
  const set = (path: string, value: number | ByNode): void => {
    const [section, key] = path.split('.');
    if (Array.isArray(value) && value.length === 0) return;
    (measured[section] ??= {})[key] = Array.isArray(value) ? Object.fromEntries(value) : value;
  };
  /** Gives the limit that covers what was found. */
  const hold = (path: string, what: string, [found, within, planned]: number[]): number => {
    if (!(found - within > planned)) return planned;
    const limit = atLeast(found * ROOM);
    outsidePlan.push(`${what}, and the plan allows ${planned}. Set ${path} to ${limit}.`);
    set(path, limit);
    return limit;
  };
  const each = (of: (board: BoardResult) => number | null, among = boards): ByNode =>
    among.flatMap((board): ByNode => (of(board) === null ? [] : [[board.id, of(board) as number]]));

  // Clocks that run away blur the finer figures, and no limit would cover them anyway.
  const isBroken = findings.some(({ kind }) => kind.includes('steer'));

  const offsets = each(({ offsetPpm }) => offsetPpm);
  const apart = halfSpan(offsets);
  const spread = `The oscillators lie within ±${figure(apart)} ppm at best`;
  const tolerance = [apart, OFFSET_WITHIN_PPM, assumed.tolerancePpm];
  set('clock.offsetsPpm', movedWithin(offsets, hold('clock.tolerancePpm', spread, tolerance)));

  const warmUps = isBroken ? [] : each(({ warmUpPpm }) => warmUpPpm);
  const warmth = halfSpan(warmUps);
  const withinPpm = largest(boards.map(({ warmUpWithinPpm }) => warmUpWithinPpm ?? 0));
  const warms = `The oscillators warm up by ±${figure(warmth)} ppm at best`;
  const mostWarmth = hold('clock.warmUpPpm', warms, [warmth, withinPpm, assumed.warmUpPpm]);
  if (warmth > withinPpm) set('clock.warmUpsPpm', movedWithin(warmUps, mostWarmth));

  const jitters = each(({ jitterFrames }) => jitterFrames).map(([, frames]) => frames);
  if (jitters.length > 0) {
    const [usual, most] = [median(jitters), largest(jitters)];
    const agrees = Math.abs(usual - assumed.jitterFrames) <= JITTER_WITHIN_FRAMES;
    set('links.jitterFrames', agrees ? assumed.jitterFrames : usual);
    const jitter = [most, JITTER_WITHIN_FRAMES, assumed.jitterFrames];
    hold('links.jitterFrames', `Readings jitter by ${most} frames`, jitter);
  }

  const lastUpMs = isBroken ? 0 : lastLinkUpMs(replay, boards);
  const withinMs =
    (3 * controller.pollUs) / 1e3 + largest(boards.map((it) => it.startWithinMs ?? 0));
  const late = `The last link came up after ${figure(lastUpMs)} ms`;
  const skewMs = hold('boot.skewMs', late, [lastUpMs, withinMs, assumed.skewMs]);
  const starts = each(({ startMs }) => (startMs === null ? null : Math.min(startMs, skewMs)));
  if (skewMs > 0) set('boot.startsMs', starts);

  const surely = (board: BoardResult): number =>
    Math.abs(board.stepErrorPercent ?? 0) - (board.stepErrorWithinPercent ?? 0);
  const [worst] = boards.toSorted((a, b) => surely(b) - surely(a));
  const [percent, within] = [worst.stepErrorPercent ?? 0, worst.stepErrorWithinPercent ?? 0];
  const step = `The step of node ${quote(worst.id)} is off by ${percent}%`;
  const error = [Math.abs(percent), within, assumed.errorPercent];
  const most = isBroken ? BACKWARDS_PERCENT : hold('actuator.errorPercent', step, error);
  const errors = each(({ stepErrorPercent }) => stepErrorPercent);
  set(
    'actuator.errorsPercent',
    errors.map(([id, value]) => [id, clamp(value, most)]),
  );
  return { outsidePlan, measured };
}

/** A figure may pass its limit by its own doubt, and a scenario that did would not be covered. */
const clamp = (value: number, limit: number): number => Math.max(-limit, Math.min(limit, value));

const valuesOf = (figures: ByNode): number[] => figures.map(([, value]) => value);

/** Links show only differences, so this is the least tolerance that the boards can be within. */
const halfSpan = (figures: ByNode): number =>
  Math.max(0, largest(valuesOf(figures)) - smallest(valuesOf(figures))) / 2;

/** Their common part is unknown, so it is moved as little as brings them all within the limit. */
function movedWithin(figures: ByNode, limit: number): ByNode {
  const [low, high] = [smallest(valuesOf(figures)), largest(valuesOf(figures))];
  const shift = Math.max(0, -limit - low) - Math.max(0, high - limit);
  return figures.map(([id, value]) => [id, clamp(Number((value + shift).toFixed(2)), limit)]);
}

function lastLinkUpMs({ scenario, tracks }: Replay, boards: readonly BoardResult[]): number {
  return largest(
    boards.flatMap(({ id, startMs }) => {
      const track = tracks.get(scenario.topology.nodes.indexOf(id));
      if (track?.firstS !== 0) return [];
      return track.upS.flatMap((timeS) => 1e3 * timeS + (startMs ?? 0));
    }),
    0,
  );
}
