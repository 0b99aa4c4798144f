import { Observable, takeUntil } from 'rxjs';

/**
 * Emits `backlog`, then the source's values, one at a time. A value that arrives while another is
 * being handled waits for it, so a feedback loop keeps its order and does not grow the stack.
 * `observeOn(queueScheduler)` would also wait for every other stream on that scheduler.
 */
export const inTurn = <T>(source$: Observable<T>, backlog: readonly T[] = []): Observable<T> =>
  new Observable((subscriber) => {
    let waiting = [...backlog];
    let end: (() => void) | undefined;
    let busy = false;
    const drain = (): void => {
      if (busy) return;
      busy = true;
      while (waiting.length > 0) {
        const values = waiting;
        waiting = [];
        for (const value of values) subscriber.next(value);
      }
      busy = false;
      end?.();
    };
    const finish = (how: () => void): void => {
      end = how;
      drain();
    };

    // A synchronous source is still running when its subscriber leaves, and only this can stop it.
    const left$ = new Observable<void>((signal) => subscriber.add(() => signal.next()));
    source$.pipe(takeUntil(left$)).subscribe({
      next: (value) => {
        waiting.push(value);
        drain();
      },
      error: (error: unknown) => finish(() => subscriber.error(error)),
      complete: () => finish(() => subscriber.complete()),
    });
    drain();
  });
