export type { PropertyName, PropertyResult } from './monitors/index.js';
export {
  judge,
  simulate,
  type LinkResult,
  type NodeResult,
  type SimulationResult,
} from './result.js';
