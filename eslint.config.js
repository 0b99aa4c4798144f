import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import ts from 'typescript-eslint';

/** Which folders each folder may import from. The faces, `cli` and `inspector`, may use any. */
const layers = {
  machines: [],
  plant: [],
  planner: ['machines', 'plant'],
  scenario: ['plant'],
  streams: ['machines', 'plant', 'planner', 'scenario'],
  simulation: ['machines', 'plant', 'planner', 'scenario', 'streams'],
  properties: ['machines', 'plant', 'planner', 'scenario', 'streams', 'simulation'],
  proofs: ['machines', 'plant', 'planner', 'scenario'],
  studies: ['machines', 'plant', 'planner', 'scenario', 'streams', 'simulation', 'properties'],
  logs: ['machines', 'plant', 'planner', 'scenario', 'streams', 'simulation', 'properties'],
  plots: ['plant', 'scenario', 'simulation', 'studies'],
  codegen: ['machines'],
  binaries: ['machines', 'proofs', 'codegen'],
};
const folders = [...Object.keys(layers), 'cli', 'inspector'];

const importRules = Object.entries(layers).flatMap(([folder, allowed]) => {
  const barred = folders.filter((other) => other !== folder && !allowed.includes(other));
  const direction = {
    regex: `^(\\.\\./)+(${barred.join('|')})/`,
    message: `${folder}/ imports only from: ${allowed.join(', ') || 'itself'}.`,
  };
  const browser = { regex: '^node:', message: 'Only cli/ and *.node.ts files may use Node.' };
  const restrict = (...patterns) => ({ 'no-restricted-imports': ['error', { patterns }] });
  return [
    { files: [`${folder}/**/*.ts`], rules: restrict(direction, browser) },
    { files: [`${folder}/**/*.node.ts`], rules: restrict(direction) },
  ];
});

export default defineConfig(
  { ignores: ['dist'] },
  js.configs.recommended,
  {
    files: ['**/*.js'],
    languageOptions: {
      globals: { console: 'readonly', process: 'readonly', URL: 'readonly' },
    },
  },
  {
    files: ['**/*.{ts,tsx}'],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { project: 'tsconfig.lint.json' } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      // XState infers its types from `{} as T`, which this rule takes for a no-op.
      '@typescript-eslint/no-unnecessary-type-assertion': 'off',
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
  {
    // Tests carry no annotations, so their values are often `any`.
    files: ['test/**/*.ts'],
    rules: Object.fromEntries(
      [
        'explicit-function-return-type',
        'no-unsafe-argument',
        'no-unsafe-assignment',
        'no-unsafe-call',
        'no-unsafe-member-access',
        'no-unsafe-return',
      ].map((rule) => [`@typescript-eslint/${rule}`, 'off']),
    ),
  },
  importRules,
);
