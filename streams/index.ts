export {
  connectController,
  type ConnectOptions,
  type ControllerStreams,
  type Correction,
  type PolledTransition,
  type Sample,
} from './connect.js';
