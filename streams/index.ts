export { connectController, type ConnectOptions, type ControllerStreams } from './connect.js';
export type { ControllerContext, ControllerOperator } from './own-controller.js';
export type { Correction, PolledTransition, Sample } from './poll.js';
