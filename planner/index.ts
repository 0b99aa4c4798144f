export type { PlanRequest } from './loop.js';
export { plan, type Plan } from './plan.js';
