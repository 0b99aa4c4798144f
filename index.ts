/** The library. Whatever is exported here keeps working in later releases, so the list is short. */
export {
  nodeMachine,
  portMachine,
  type ControllerParameters,
  type NodeState,
  type PortState,
} from './machines/index.js';
export { plan, type Plan } from './planner/index.js';
export {
  irreducibleTopologies,
  monitors,
  observe,
  scenarios,
  simulate,
  summarise,
  type LinkResult,
  type NodeResult,
  type PropertyName,
  type PropertyResult,
  type SimulationResult,
  type Summary,
} from './properties/index.js';
export { prove, type Obligation, type ProofResult } from './proofs/index.js';
export {
  defineScenario,
  formatScenario,
  parseScenario,
  ScenarioError,
  type Scenario,
  type ScenarioInput,
} from './scenario/index.js';
export {
  connectController,
  type ControllerContext,
  type ControllerOperator,
  type ControllerStreams,
  type Correction,
  type PolledTransition,
  type Sample,
} from './streams/index.js';
