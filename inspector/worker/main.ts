/** A worker runs one scenario, off the page's thread. */
import { planOfBuild } from '../../planner/build.js';
import { parseScenario, ScenarioError, type Scenario } from '../../scenario/index.js';
import { toText } from '../../scenario/readers/text.js';
import type { Written } from '../opening.js';
import { Recorder } from '../recording/recorder.js';
import { writeDown } from '../text/write-down.js';
import type { FileSource, Reply, Request, Source } from './messages.js';

const SLICE_MS = 100;
/** Reading the clock costs more than a small network's sample. */
const POLLS_PER_GLANCE = 2000;

let stopped = false;

const reply = (message: Reply, transfer: Transferable[] = []): void =>
  postMessage(message, { transfer });

async function read(source: FileSource): Promise<{ scenario: Scenario; written?: Written }> {
  const { contents, fileName, overrides } = source;
  const warnings: string[] = [];
  const onWarning = (warning: string): void => void warnings.push(warning);
  const scenario = await parseScenario(contents, { fileName, overrides, onWarning });
  const text = await writeDown(scenario, (await toText(contents, fileName)).text, overrides);
  return { scenario, written: { ...text, warnings } };
}

async function record(source: Source): Promise<void> {
  const { scenario, written } =
    'scenario' in source ? { ...source, written: undefined } : await read(source);
  const recorder = new Recorder(scenario, source.build && planOfBuild(source.build, scenario));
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
  const { frequencyPpm, gainPpb, offsetFrames, timeFrames, readings } = recording;
  reply(
    { recording, written },
    [frequencyPpm, gainPpb, offsetFrames, timeFrames, readings].map(({ values }) => values.buffer),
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
