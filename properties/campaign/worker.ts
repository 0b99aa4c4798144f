/** What a pool's worker can be asked to do. */
import { loadController } from '../../streams/load-controller.node.js';
import { search as searchRuns, shrink as shrinkRun } from './search.js';
import type { Counterexample, Findings } from './search.js';
import type { Campaign } from './trial.js';

const loaded = async (campaign: Campaign): Promise<Campaign> => ({
  ...campaign,
  controller: await loadController(campaign.controllerPath),
});

export const search = async (task: { campaign: Campaign; runs: number[] }): Promise<Findings> =>
  searchRuns(await loaded(task.campaign), task.runs);

export const shrink = async (task: {
  campaign: Campaign;
  drawSeed: number;
}): Promise<Counterexample> => shrinkRun(await loaded(task.campaign), task.drawSeed);
