export type { Obligation, ProofMethod, ProofResult } from './obligation.js';
export { prove, type ProofOptions } from './prove.js';
