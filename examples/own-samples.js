// Feeds one node's controller from your own samples. Here they come from a toy world, in which
// its one neighbour runs 20 ppm faster, and corrects by as much in the other direction.
import { connectController, defineScenario, plan } from 'bittide-reframe';
import { Subject } from 'rxjs';

const { parameters, bootS } = plan(defineScenario('line:2'));
const samples$ = new Subject();
const { corrections$, transitions$ } = connectController(samples$, parameters);

let frames = 0;
let correctionPpm = 0;
corrections$.subscribe(({ correctionPpt }) => (correctionPpm = correctionPpt / 1e6));
transitions$.subscribe(({ poll, chart, to, reason }) =>
  console.log(poll, chart, to, `(${reason})`),
);

// A poll is 200 µs, or 25,000 frames.
for (let poll = 0; poll < bootS / 200e-6; poll++) {
  frames += 25_000 * (20 - 2 * correctionPpm) * 1e-6;
  samples$.next({ counter: [Math.floor(frames)] });
}
console.log(`The correction is ${correctionPpm.toFixed(1)} ppm.`);
