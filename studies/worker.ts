/** What a study's worker can be asked to do. */
import { loadController } from '../streams/load-controller.node.js';
import { ControllerError } from '../streams/own-controller.js';
import { lossName } from './losses.js';
import { outage as runOutage, type Outage, type OutageTask } from './outages.js';

export { point } from './sweep.js';

/** A task that the user's controller broke off. An error would lose its kind between threads. */
export interface Refusal {
  readonly refusal: string;
}

export async function outage(task: OutageTask): Promise<Outage | Refusal> {
  try {
    return runOutage(task, await loadController(task.controllerPath));
  } catch (error) {
    if (!(error instanceof ControllerError)) throw error;
    return { refusal: `${error.message}\nThat was in the run that loses ${lossName(task.loss)}.` };
  }
}
