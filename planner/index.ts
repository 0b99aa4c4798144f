export type { PlanRequest } from './loop.js';
export { plan, type Plan } from './plan.js';
export { upgradePlan } from './upgrade.js';
