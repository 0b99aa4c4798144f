/** The equations of many links as one system, in which each board's figures appear once. */
import { FROM_ERROR, LAG, OFFSET, TERMS, TO_ERROR, WARM_UP } from './equations.js';
import { Normal, type Solution } from './least-squares.js';
import { SPREADS } from './link-fit.js';

/** Each but the error is counted from that of one clock, since links show only differences. */
export interface Figures {
  readonly offsetPpm: number;
  readonly warmUpPpm: number;
  /** The real step over the stated one, less 1. */
  readonly error: number;
  readonly startS: number;
}

/** A link's equations, made linear about this lag and this error of its sender's step. */
export interface Evidence {
  /** Undefined is the reference clock. */
  readonly from: number | undefined;
  readonly to: number;
  readonly normal: Normal;
  readonly lagS: number;
  readonly fromError: number;
}

const UNKNOWNS = ['offsetPpm', 'warmUpPpm', 'error', 'startS'] as const;
const FIXED = 1e-9;

type Sum = [place: number, factor: number][];

export class System {
  private readonly normal: Normal;

  constructor(
    private readonly nodes: readonly number[],
    private readonly links: readonly Evidence[],
    private readonly startSpreadS: number,
  ) {
    const all = (this.normal = new Normal(nodes.length * UNKNOWNS.length));
    for (const link of links) {
      const { matrix, right } = link.normal;
      const sums = this.sumsOf(link);
      for (let term = 0; term < TERMS; term++) {
        for (const [row, factor] of sums[term]) {
          all.right[row] += factor * (right[term] + matrix[term][LAG] * lagTerm(link));
          sums.forEach((sum, other) => {
            for (const [at, by] of sum) all.matrix[row][at] += factor * by * matrix[term][other];
          });
        }
      }
    }
  }

  /** `errorSpread` is how large a board's step error is thought to be, before the logs are seen. */
  solve(errorSpread: (node: number) => number = () => SPREADS.error): Solution {
    const hasReference = this.links.some(({ from }) => from === undefined);
    return this.normal.solve(
      this.nodes.flatMap((node, at) =>
        at === 0 && !hasReference
          ? [FIXED, FIXED, errorSpread(node), FIXED]
          : [SPREADS.offsetPpm, SPREADS.warmUpPpm, errorSpread(node), this.startSpreadS],
      ),
    );
  }

  figures(values: readonly number[], node: number): Figures {
    const [offsetPpm, warmUpPpm, error, startS] = values.slice(this.placeOf(node, 'offsetPpm'));
    return { offsetPpm, warmUpPpm, error, startS };
  }

  /** For each link, the root mean square of what the best figures for all leave over. */
  misfits(): number[] {
    const { values } = this.solve();
    return this.links.map((link) => {
      const own = this.sumsOf(link).map((sum) =>
        sum.reduce((total, [place, factor]) => total + factor * values[place], 0),
      );
      own[LAG] -= lagTerm(link);
      return Math.sqrt(link.normal.squaresLeft(own) / link.normal.equations);
    });
  }

  /** Each of a link's unknowns, as a sum of the boards'. */
  private sumsOf({ from, to, fromError }: Evidence): Sum[] {
    const of = (node: number | undefined, key: keyof Figures, factor: number): Sum =>
      node === undefined ? [] : [[this.placeOf(node, key), factor]];
    const sums: Sum[] = [];
    sums[OFFSET] = [...of(from, 'offsetPpm', 1), ...of(to, 'offsetPpm', -1)];
    sums[WARM_UP] = [...of(from, 'warmUpPpm', 1), ...of(to, 'warmUpPpm', -1)];
    sums[FROM_ERROR] = of(from, 'error', 1);
    sums[TO_ERROR] = of(to, 'error', 1);
    sums[LAG] = [...of(from, 'startS', -1 - fromError), ...of(to, 'startS', 1 + fromError)];
    return sums;
  }

  private placeOf(node: number, unknown: keyof Figures): number {
    return this.nodes.indexOf(node) * UNKNOWNS.length + UNKNOWNS.indexOf(unknown);
  }
}

/** A link's own unknown is only the change of this. */
const lagTerm = ({ lagS, fromError }: Evidence): number => (1 + fromError) * lagS;
