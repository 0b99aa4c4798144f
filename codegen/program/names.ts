/** The definition's own names, in the spellings that the targets use. */
import type { Expression, Scope } from '../../machines/language/syntax.js';

export type StateTest = Extract<Expression, { op: 'tagged' | 'accepts' }>;

export const snake = (name: string): string =>
  name
    .replace(/([a-z\d])([A-Z])/g, '$1_$2')
    .replace(/\W+/g, '_')
    .toLowerCase();

export const shout = (name: string): string => snake(name).toUpperCase();

export const pascal = (name: string): string =>
  snake(name).replace(/(?:^|_)(.)/g, (_, initial: string) => initial.toUpperCase());

export const actionName = (chart: Scope, action: string): string => `${chart}_${snake(action)}`;

export const handlerName = (chart: Scope, event: string): string => `${chart}_on_${snake(event)}`;

/** The prover of binaries finds it by this name, among all the firmware's symbols. */
export const phaseName = (phase: string): string => `reframe_phase_${snake(phase)}`;

export const testName = (test: StateTest): string =>
  `${test.chart}_${snake('tag' in test ? test.tag : `accepts_${test.event}`)}`;
