import { filter, Observable, Subject, takeUntil, type Subscriber } from 'rxjs';
import { inTurn } from './in-turn.js';

/** A source that says more than this at once is not kept for anyone, or it could fill the heap. */
const MOST_KEPT = 1_000_000;

/** One subscription to the source. */
class Connection<T> {
  /** What the source emitted while it was being subscribed to, before anyone else could listen. */
  private opening: T[] | undefined = [];
  private opened = false;
  private ended = false;
  private listeners = 0;
  private readonly served = new Set<unknown>();
  private readonly values$ = new Subject<T>();
  private readonly deserted$ = new Subject<void>();

  /** Once the source has ended, to ask for the same half again is to ask for another run. */
  serves(half: unknown): boolean {
    return this.ended ? this.opening !== undefined && !this.served.has(half) : this.listeners > 0;
  }

  listen(half: (value: T) => boolean, subscriber: Subscriber<T>): void {
    this.served.add(half);
    this.listeners++;
    subscriber.add(() => --this.listeners === 0 && this.deserted$.next());
    const missed = this.opening?.filter(half);
    if (this.ended) this.opening = undefined;
    inTurn(this.values$.pipe(filter(half)), missed).subscribe(subscriber);
  }

  open(source$: Observable<T>): void {
    const { values$ } = this;
    if (this.listeners === 0) return;
    source$.pipe(takeUntil(this.deserted$)).subscribe({
      next: (value) => {
        if (this.opened || this.opening?.length === MOST_KEPT) this.opening = undefined;
        this.opening?.push(value);
        values$.next(value);
      },
      error: (error: unknown) => this.end(() => values$.error(error)),
      complete: () => this.end(() => values$.complete()),
    });
    this.opened = true;
  }

  private end(tell: () => void): void {
    // A source that was left half way has no whole run to offer, and a live one has moved on.
    if (this.listeners === 0 || this.opened) this.opening = undefined;
    this.ended = true;
    tell();
  }
}

/**
 * Splits a stream in two, like `partition`, with one subscription to it for all subscribers. That
 * starts with the first and ends with the last. With `share`, whatever a synchronous source emits
 * at once would reach only the first subscriber. Here it is kept until the source emits again.
 */
export function split<T, A extends T>(
  source$: Observable<T>,
  isFirst: (value: T) => value is A,
): [Observable<A>, Observable<Exclude<T, A>>] {
  let latest: Connection<T> | undefined;
  const stream = (half: (value: T) => boolean): Observable<T> =>
    new Observable((subscriber) => {
      if (latest?.serves(half)) return latest.listen(half, subscriber);
      const connection = (latest = new Connection());
      connection.listen(half, subscriber);
      connection.open(source$);
    });
  return [
    stream(isFirst) as Observable<A>,
    stream((value) => !isFirst(value)) as Observable<Exclude<T, A>>,
  ];
}
