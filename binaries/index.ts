export { openBuild } from './c/build.js';
export { binaryAssumptions, measureStep, proveBinary, type BinaryProof } from './c/prove.js';
export { BinaryError } from './rv32/elf.js';
export { restingOn } from './parts/resting.js';
export { openSerial, proveSerial, serialAssumptions } from './serial/prove.js';
