/** The part of the library that needs Node: `bittide-reframe/node`. */
export { loadScenario } from './scenario/load.node.js';
