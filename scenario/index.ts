export { defineScenario, exampleScenario, parseScenario } from './define.js';
export { ScenarioError } from './error.js';
export { formatScenario } from './format.js';
export type { Scenario } from './scenario.js';
export type { ScenarioInput } from './schema.js';
