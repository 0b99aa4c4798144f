/** Fits one link by itself, which finds its lag and says whether it comes from the board supposed. */
import { equationsOf, FROM_ERROR, LAG, TERMS, TO_ERROR, type Sighting } from './equations.js';
import { median } from './jitter.js';
import { missOf, Normal } from './least-squares.js';

export interface LinkFit {
  readonly normal: Normal;
  readonly lagS: number;
  /** How far the lag seems to be from the best. */
  readonly moveS: number;
  readonly fromError: number;
  /** The root mean square of what is left over, in units of the noise. About 1 is a good fit. */
  readonly misfit: number;
}

/** What is supposed of the offset in ppm, the warm-up in ppm, and a step's error. */
export const SPREADS = { offsetPpm: 1e4, warmUpPpm: 20, error: 1 };

const SOUND_ERROR = 0.03;
const FEWEST_EQUATIONS = 2 * TERMS;
const TRIED_LAGS = 24;
const COARSE_STRIDE = 8;
const REFINEMENTS = 6;

/** Tries lags up to `reachS` either way. Undefined if the two logs have too little in common. */
export function fitLink(sighting: Sighting, reachS: number): LinkFit | undefined {
  const stepS = Math.max(1e-9, (2 * reachS) / TRIED_LAGS);
  const tries = reachS === 0 ? 1 : TRIED_LAGS + 1;
  const stride = sighting.receiver.blocks.length > 400 ? COARSE_STRIDE : 1;
  const [start] = Array.from({ length: tries }, (_, at) => at * stepS - reachS)
    .flatMap((lagS) => fitAt(sighting, lagS, stepS / 4, stride) ?? [])
    .sort((a, b) => a.misfit - b.misfit);

  let best = fitAt(sighting, start?.lagS ?? 0, stepS);
  for (let round = 0, share = 1; best && round < REFINEMENTS; round++) {
    const { moveS } = best;
    if (!(Math.abs(moveS) > 1e-6)) break;
    const lagS = best.lagS + share * Math.max(-stepS, Math.min(stepS, moveS));
    const next = fitAt(sighting, lagS, stepS);
    if (next && next.misfit <= best.misfit) best = next;
    else share /= 3;
  }
  return best;
}

function fitAt(sighting: Sighting, lagS: number, stepS: number, stride = 1): LinkFit | undefined {
  const equations = equationsOf(sighting, lagS, stride);
  if (equations.length < FEWEST_EQUATIONS) return undefined;
  const normal = new Normal(TERMS);
  for (const equation of equations) normal.add(equation);
  // Two boards that steer as mirror images, at a lag that is wrong, look like two that do not steer.
  // So one or the other is taken to be sound, unless the counter insists.
  const fits = [FROM_ERROR, TO_ERROR].map((sound) => {
    const { values } = normal.solve(spreadsWith(stepS).with(sound, SOUND_ERROR));
    const squares = normal.squaresLeft(values) + (values[sound] / SOUND_ERROR) ** 2;
    const [fromError, misfit] = [values[FROM_ERROR], Math.sqrt(squares / equations.length)];
    return { normal, lagS, moveS: values[LAG] / (1 + fromError), fromError, misfit };
  });
  return fits[0].misfit < fits[1].misfit ? fits[0] : fits[1];
}

const spreadsWith = (lagS: number): number[] => {
  const { offsetPpm, warmUpPpm, error } = SPREADS;
  return [offsetPpm, warmUpPpm, error, error, lagS];
};

const REWEIGHINGS = 4;
const OUTLIER = 4;

/** The link's equations, with little weight on those that a slip or a fault has spoiled. */
export function weighedEquations(sighting: Sighting, lagS: number): Normal {
  const equations = equationsOf(sighting, lagS);
  let weights = equations.map(() => 1);
  for (let round = 0; ; round++) {
    const normal = new Normal(TERMS);
    equations.forEach((equation, at) => normal.add(equation, weights[at]));
    if (round === REWEIGHINGS || equations.length === 0) return normal;
    const { values } = normal.solve(spreadsWith(1));
    const misses = equations.map((equation) => Math.abs(missOf(equation, values)));
    const noise = Math.max(1, 1.5 * median(misses));
    weights = misses.map((miss) => 1 / (noise ** 2 + (miss / OUTLIER) ** 2));
  }
}
