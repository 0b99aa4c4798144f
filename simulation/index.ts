export { Simulation, type SimulationOptions } from './simulation.js';
