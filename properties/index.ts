export { scenarios } from './arbitraries/scenario.js';
export { irreducibleTopologies } from './arbitraries/topology.js';
export { monitors, type PropertyName, type PropertyResult } from './monitors/index.js';
export {
  observe,
  simulate,
  type LinkResult,
  type NodeResult,
  type SimulationResult,
} from './result.js';
export { outcomeOf, summarise, type Outcome, type Summary } from './summary.js';
