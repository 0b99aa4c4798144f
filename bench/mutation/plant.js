/** Vitest loads this before any test, and so the tests run the mutant that REFRAME_MUTANT numbers. */
import { controllerDefinition } from '../../machines/definition.ts';
import { mutantsOf } from './mutants.js';

const number = process.env.REFRAME_MUTANT;
if (number && !controllerDefinition.isMutant) {
  const mutant = mutantsOf(controllerDefinition)[Number(number)].apply();
  Object.assign(controllerDefinition, mutant, { isMutant: true });
}
