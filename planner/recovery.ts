/** The timers for failures, and how long each kind of recovery may take. */
import type { Choices } from './choices.js';
import type { Loop } from './loop.js';
import type { Service } from './service.js';
import { reachPpt } from './surge.js';
import type { Noise } from './noise.js';
import { longestS, pollsFor, whole, type BootTiming } from './timing.js';

export interface Recovery {
  readonly glitchPolls: number;
  readonly rejoinPolls: number;
  readonly doubtPolls: number;
  readonly calmPolls: number;
  readonly probationPolls: number;
  readonly overtimePolls: number;
  readonly recoveryPolls: number;
  readonly mergePolls: number;
  readonly agreePolls: number;
  readonly glitchS: number;
  readonly rejoinS: number;
  readonly rebootS: number;
  readonly recoveryS: number;
  readonly followS: number;
  readonly settleS: number;
}

/** Boards take longer than this to reboot, and links less than this to train. */
const LONGEST_GLITCH_S = 0.25;
/** A pull has done most of what it can after this many times 1/ε. */
const PULL_FOLDS = 2;
/** It outlasts a sender that locks afresh by itself. Beyond the most, locking afresh is quicker. */
const [LEAST_PULL_PROBATIONS, MOST_PULL_PROBATIONS] = [2, 10];
const SETTLE_FOLDS = 4;
/** A fault is taken to cross no more nodes than this, one after another. */
const MOST_HOPS = 64;

export function planRecovery(
  loop: Loop,
  gain: number,
  noise: Noise,
  service: Service,
  boot: BootTiming,
  choices: Choices,
): Recovery {
  const { schedule, centring, stamps } = choices;
  const { pollS, rangePpt } = loop;
  const rejoinPolls = pollsFor(loop, service.rejoinS);
  const calmPolls = pollsFor(loop, service.calmS);
  const doubtPolls = whole(Math.max(4 * rejoinPolls, calmPolls / 2));
  // A sender that rebooted and stayed calm will undo its move when it reframes. That must fit.
  const trustsCalm = centring === 'absorb' || service.rejoinFrames + 2 <= service.guardFrames;
  const glitchS = Math.min(
    LONGEST_GLITCH_S,
    (boot.neededDwellPolls * pollS) / 8,
    unlockedS(loop, gain, service, choices),
  );
  const glitchPolls = trustsCalm ? pollsFor(loop, glitchS) + 3 : 0;
  // A rebooted neighbour looks still just before its own reframe, so outlast its slowest boot.
  // One that absorbs is followed as it starts to carry, or its links would move unanswered.
  const outlastS =
    centring === 'absorb' ? 0 : loop.skewS + longestS(loop, boot.timeoutPolls + calmPolls);
  const probationPolls = pollsFor(loop, longestS(loop, boot.bootPolls) + outlastS);
  // A reframe looks calm at the top of its swing, so a faulted node outlasts its senders' boots.
  const lockPolls =
    centring === 'absorb' ? Math.max(boot.dwellPolls, boot.neededDwellPolls) : boot.bootPolls;
  // A change of time could chase round a one-way cycle for ever, unless all its nodes wait at once.
  const spreadingPolls = Math.min(loop.size, MOST_HOPS) * doubtPolls;
  const recoveryPolls = whole(lockPolls + (stamps && !loop.twoWay ? spreadingPolls : 0));
  const leakS = 1 / service.law.leakPerS;
  const pullProbations = stamps ? 0 : pollsFor(loop, PULL_FOLDS * leakS) / probationPolls;
  const mergePolls = whole(
    probationPolls *
      Math.max(LEAST_PULL_PROBATIONS, Math.min(MOST_PULL_PROBATIONS, pullProbations)),
  );

  const { windupPpt } = noise;
  const crossingPolls = (2 * rangePpt) / Math.min(windupPpt, reachPpt(loop));
  const relockPolls =
    2 * (probationPolls + recoveryPolls + calmPolls) + crossingPolls + spreadingPolls;
  const relockS = longestS(loop, relockPolls);
  const recoveryS = longestS(loop, probationPolls + mergePolls) + relockS;
  // One link may have to draw the whole network along, until that link counts as calm.
  const folds = Math.log(Math.max(Math.E, (rangePpt / 1e12) * loop.nominalHz * service.calmS));
  const drawnS = (folds * loop.response.followTime) / (gain * loop.nominalHz);
  return {
    glitchPolls,
    rejoinPolls,
    doubtPolls,
    calmPolls,
    probationPolls,
    overtimePolls: Math.max(0, probationPolls - boot.bootPolls + boot.windowPolls),
    recoveryPolls,
    mergePolls,
    agreePolls: stamps ? whole(mergePolls + spreadingPolls + pollsFor(loop, stamps.agreeS)) : 0,
    glitchS: Math.max(0, glitchPolls - 3) * pollS,
    // A slip may take as long to show as a link's mean does, or as the next stamp.
    rejoinS: longestS(loop, rejoinPolls + 3 + 2 ** noise.trendShift + (stamps ? 2 : 0)),
    // The paper's dwell is for the network as a whole, and a lone node may need longer.
    rebootS:
      schedule === 'fixed'
        ? relockS
        : longestS(loop, probationPolls + boot.timeoutPolls + 2 * calmPolls),
    recoveryS,
    followS: Math.max(recoveryS, drawnS + longestS(loop, recoveryPolls + 2 * calmPolls)),
    settleS: SETTLE_FOLDS * (leakS + boot.foldS),
  };
}

/**
 * Where the reframe is a jump, one beyond `maxStep` can lose frames. For this long after a reboot,
 * a node that has such a jump ahead of it still moves its links too far to pass for calm.
 */
function unlockedS(
  loop: Loop,
  gain: number,
  { rejoinFrames, rejoinS, maxStep }: Service,
  { schedule, centring }: Choices,
): number {
  const jumps = centring === 'reframe' && (schedule === 'fixed' || loop.stepPpt === 0);
  if (!jumps || 2 * (loop.tolerance + loop.flaws.warmUpPpm / 1e6) <= maxStep) return Infinity;
  const foldS = 1 / (gain * loop.degree * loop.nominalHz * (1 + loop.scaleError));
  const movedFrames = maxStep * loop.nominalHz * Math.min(foldS, rejoinS);
  return Math.max(loop.pollS / 2, foldS * Math.log(movedFrames / rejoinFrames));
}
