export { controllerDefinition, type ControllerDefinition } from './definition.js';
export { nodeMachine, type NodeState } from './node.js';
export {
  FINE_SHIFT,
  MAX_POLLS,
  MAX_RANGE_PPT,
  MAX_SUM_FRAMES,
  type ControllerParameters,
  type Strategy,
} from './parameters.js';
export { lawOf, toLawParameters, type Law } from './law-constants.js';
export { withRetired } from './retired.js';
export { portMachine, type PortState } from './port.js';
export { Bank } from './runtime/bank.js';
export { compileController, type CompiledController } from './runtime/compile.js';
export type { PollInput } from './runtime/program.js';
export { Controller, type InspectObserver, type Transition } from './runtime/controller.js';
export { upgradeParameters } from './upgrade.js';
export { tabulate, type TransitionTable } from './table.js';
