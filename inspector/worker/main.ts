/** A worker runs one scenario, off the page's thread. */
import { defineScenario, parseScenario, ScenarioError } from '../../scenario/index.js';
import { Recorder } from '../recording/recorder.js';
import type { Reply, Request, Source } from './messages.js';

const SLICE_MS = 100;
/** Reading the clock costs more than a small network's sample. */
const POLLS_PER_GLANCE = 2000;

let stopped = false;

const reply = (message: Reply, transfer: Transferable[] = []): void =>
  postMessage(message, { transfer });

async function record(source: Source): Promise<void> {
  const scenario =
    'scenario' in source
      ? defineScenario(source.scenario, source.overrides)
      : await parseScenario(source.contents, source);
  const recorder = new Recorder(scenario);
  const { run } = recorder;
  const stepsPerGlance = Math.ceil(POLLS_PER_GLANCE / scenario.topology.nodes.length);

  let pauseMs = performance.now() + SLICE_MS;
  for (let steps = 1; recorder.step() && !stopped; steps++) {
    if (steps % stepsPerGlance !== 0 || performance.now() < pauseMs) continue;
    reply({ progress: { doneS: run.plant.nowS, expectedS: run.expectedS } });
    // Lets a request to stop through.
    await new Promise((resume) => setTimeout(resume));
    pauseMs = performance.now() + SLICE_MS;
  }

  const recording = recorder.finish();
  const tables = [recording.frequencyPpm, recording.offsetFrames, recording.readings];
  reply(
    { recording },
    tables.map(({ values }) => values.buffer),
  );
}

addEventListener('message', ({ data }: MessageEvent<Request>) => {
  if (data === 'stop') {
    stopped = true;
    return;
  }
  record(data).catch((error: unknown) => {
    const isInput = error instanceof ScenarioError;
    reply({ error: isInput ? error.message : `The run failed: ${String(error)}` });
  });
});
