/** What a pool's worker can be asked to do. */
import { search as searchRuns, shrink as shrinkRun } from './search.js';
import type { Counterexample, Findings } from './search.js';
import type { Campaign } from './trial.js';

export const search = (task: { campaign: Campaign; runs: number[] }): Findings =>
  searchRuns(task.campaign, task.runs);

export const shrink = (task: { campaign: Campaign; drawSeed: number }): Counterexample =>
  shrinkRun(task.campaign, task.drawSeed);
