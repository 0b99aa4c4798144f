// Feeds one node's controller from your own samples. Here they come from a toy world, in which
// its one neighbour runs 20 ppm faster, and corrects by as much in the other direction.
import { connectController, defineScenario, plan } from 'bittide-reframe';
import { BehaviorSubject, take } from 'rxjs';

const { parameters, bootS } = plan(defineScenario('line:2'));
const samples$ = new BehaviorSubject({ counter: [0] });
const { corrections$, transitions$ } = connectController(samples$, parameters);

transitions$.subscribe(({ poll, chart, to, reason }) =>
  console.log(poll, chart, to, `(${reason})`),
);

// Each correction makes the next sample. A poll is 200 µs, or 25,000 frames.
let frames = 0;
let correctionPpm = 0;
corrections$.pipe(take(Math.ceil(bootS / 200e-6))).subscribe({
  next: ({ correctionPpt }) => {
    correctionPpm = correctionPpt / 1e6;
    frames += 25_000 * (20 - 2 * correctionPpm) * 1e-6;
    samples$.next({ counter: [Math.floor(frames)] });
  },
  complete: () => console.log(`The correction is ${correctionPpm.toFixed(1)} ppm.`),
});
