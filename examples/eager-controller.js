// A proportional controller that latches as soon as its own links look still, and reframes shortly
// after. It boots complete:4. But a node cannot see that the rest of a network is still moving, and
// verify finds a graph on which that matters, even with the boards kept simple:
//
//   reframe verify --controller examples/eager-controller.js --set actuator.kind=ideal \
//     --set boot.skewMs=0 --set 'links={latencyNs: 300, bufferFrames: 32, jitterFrames: 0}' \
//     --set 'controller={schedule: planned, centring: reframe}'
import { scan } from 'rxjs';

// Each state is left once the links have been still for so many windows.
const states = ['proportional', 'detecting', 'holding', 'reframing', 'confirming', 'operational'];
const windows = [1, 1, 3, 1, 1];

export default (samples$, { parameters: { gainPpt, windowPolls } }) =>
  samples$.pipe(
    scan(
      (last, { counter }) => {
        let { stage, latchedPpt, anchor = counter, stillPolls } = last;
        const moved = counter.some((frames, port) => Math.abs(frames - anchor[port]) > 2);
        if (moved && states[stage] !== 'holding') [anchor, stillPolls] = [counter, 0];
        if (++stillPolls === windows[stage] * windowPolls) [stage, stillPolls] = [stage + 1, 0];

        // c = k·Σβ until the reframe, which adds the correction that was latched.
        const proportionalPpt = gainPpt * counter.reduce((sum, frames) => sum + frames);
        if (states[stage] === 'detecting') latchedPpt = proportionalPpt;
        const correctionPpt = proportionalPpt + (stage >= 3 ? latchedPpt : 0);
        const [state, carryData] = [states[stage], counter.map(() => stage === 5)];
        return { state, correctionPpt, carryData, stage, latchedPpt, anchor, stillPolls };
      },
      { stage: 0, stillPolls: 0 },
    ),
  );
