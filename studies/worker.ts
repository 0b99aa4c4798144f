/** What a study's worker can be asked to do. */
export { outage } from './outages.js';
export { point } from './sweep.js';
