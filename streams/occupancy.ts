import { Observable, Subject, type Subscriber } from 'rxjs';
import type { Driver } from '../plant/frames/model.js';
import type { PortReadings } from '../plant/frames/ports.js';

/** The time for which one controller runs on a node. */
export interface Life {
  readonly node: number;
  /** Set if only the software has restarted: the correction that the clock has kept. */
  readonly keptPpt?: number;
  /** A reading at each poll, valid only during its emission. Completes when the controller ends. */
  readonly occupancy$: Observable<PortReadings>;
}

/** Turns the plant's polls into a stream for each node, on simulated time. */
export class OccupancyStreams implements Driver {
  readonly lives$ = new Subject<Life>();
  // A stream has one subscriber, its controller. A Subject would cost more than the poll itself.
  private readonly listeners: (Subscriber<PortReadings> | undefined)[];

  constructor(nodes: number) {
    this.listeners = Array.from({ length: nodes });
  }

  power(node: number, on: boolean, keptPpt?: number): void {
    this.listeners[node]?.complete();
    this.listeners[node] = undefined;
    if (!on) return;
    const occupancy$ = new Observable<PortReadings>((subscriber) => {
      this.listeners[node] = subscriber;
    });
    this.lives$.next({ node, keptPpt, occupancy$ });
  }

  poll(node: number, readings: PortReadings): void {
    this.listeners[node]?.next(readings);
  }
}
