/** An order for a program's instructions, in which paths meet again as soon as they can. */

export type Successors = (address: number) => readonly number[];

export interface Order {
  readonly rank: ReadonlyMap<number, number>;
  /** For the head of a loop, the rank of a path that has come round: after the whole body. */
  readonly nextTurn: ReadonlyMap<number, number>;
}

/** Tarjan's strongly connected components, each before those it leads to, and with its entry first. */
function components(roots: readonly number[], next: Successors): number[][] {
  const [found, stack] = [[] as number[][], [] as number[]];
  const seen = new Map<number, number>();
  const visit = (address: number): number => {
    const known = seen.get(address);
    if (known !== undefined) return known;
    const place = stack.push(address) - 1;
    seen.set(address, place);
    const lowest = Math.min(place, ...next(address).map(visit));
    if (lowest < place) return lowest;
    found.unshift(stack.splice(place));
    for (const member of found[0]) seen.set(member, Infinity);
    return Infinity;
  };
  roots.forEach(visit);
  return found;
}

/** Bourdoncle's weak topological order: a loop's head comes first, and its body is ordered in turn. */
export function orderFrom(entry: number, successors: Successors): Order {
  const [rank, nextTurn] = [new Map<number, number>(), new Map<number, number>()];
  const place = (roots: readonly number[], next: Successors): void => {
    for (const [head, ...rest] of components(roots, next)) {
      rank.set(head, rank.size + nextTurn.size);
      const body = new Set(rest);
      const inBody: Successors = (address) => next(address).filter((each) => body.has(each));
      place(inBody(head), inBody);
      nextTurn.set(head, rank.size + nextTurn.size);
    }
  };
  place([entry], successors);
  return { rank, nextTurn };
}
