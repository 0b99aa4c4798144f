/** Runs every path through a routine at once, and merges those that reach the same instruction. */
import { Undecided, type Value } from '../values/diagrams.js';
import { orderFrom, type Successors } from './order.js';

export interface Path {
  /** The condition that the program is on it. */
  when: Value;
}

/** The address of a path that has left the routine. */
export const END = -1;

export interface Machine<P extends Path> {
  /** A guess at where each instruction leads. A wrong one only costs time. */
  readonly successors: Successors;
  /** It may change the path. */
  step(address: number, path: P): (readonly [address: number, path: P])[];
  copy(path: P): P;
  /** Their conditions exclude each other. */
  merge(one: P, other: P): P;
}

const MOST_STEPS = 300_000;
/** No loop of the controller's depends on its data, so a path's condition seldom changes in a turn. */
const MOST_CONDITIONS = 40;

/** All the paths that leave the routine, as one. Undefined if none does. */
export function walk<P extends Path>(machine: Machine<P>, entry: number, start: P): P | undefined {
  const learnt = new Map<number, number[]>();
  const successors: Successors = (at) => [...machine.successors(at), ...(learnt.get(at) ?? [])];

  /** False once it has met a jump that the order did not allow for. */
  const attempt = (): P | undefined | false => {
    const { rank, nextTurn } = orderFrom(entry, successors);
    const waiting = new Map([[entry, { path: machine.copy(start), rank: 0 }]]);
    const conditions = new Map<number, Set<Value>>();
    for (let steps = 0; waiting.size > Number(waiting.has(END)); steps++) {
      if (steps > MOST_STEPS) throw new Undecided('a loop in it may never end');
      const [at, { path }] = [...waiting].reduce((a, b) => (b[1].rank < a[1].rank ? b : a));
      waiting.delete(at);
      const onward = machine.step(at, path);
      const news = onward
        .map(([to]) => to)
        .filter((to) => to !== END && !successors(at).includes(to));
      if (news.length > 0) {
        learnt.set(at, [...(learnt.get(at) ?? []), ...news]);
        return false;
      }
      for (const [to, arrival] of onward) {
        const turns = to !== END && (rank.get(to) as number) <= (rank.get(at) as number);
        if (turns) {
          const seen = (conditions.get(to) ?? new Set()).add(arrival.when);
          if (conditions.set(to, seen) && seen.size > MOST_CONDITIONS) {
            throw new Undecided('a loop in it depends on the data');
          }
        }
        const earlier = waiting.get(to)?.path;
        waiting.set(to, {
          path: earlier ? machine.merge(earlier, arrival) : arrival,
          rank: (turns ? nextTurn : rank).get(to) ?? Infinity,
        });
      }
    }
    return waiting.get(END)?.path;
  };

  for (;;) {
    const end = attempt();
    if (end !== false) return end;
  }
}
