export { defineScenario, exampleScenario, parseScenario } from './define.js';
export { ScenarioError, type WarningOptions } from './error.js';
export { formatScenario } from './format.js';
export { linkNames } from './link-names.js';
export type { Scenario } from './scenario.js';
export type { ScenarioInput } from './schema.js';
