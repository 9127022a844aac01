import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import svelte from 'eslint-plugin-svelte';
import globals from 'globals';
import ts from 'typescript-eslint';

/**
 * Imports point one way: routes, then ui, then storage and formats, then scheduling, then cards.
 * @param {string} folder
 * @param {string[]} layers folders that it may not import
 * @param {string[]} packages packages that it may not import
 * @returns {import('eslint').Linter.Config}
 */
function layer(folder, layers, packages) {
  const patterns = [
    {
      regex: `^(\\$lib/|(\\.\\./)+(lib/)?)(${layers.join('|')})/`,
      message: 'Imports point one way.',
    },
    { regex: `^(${packages.join('|')})`, message: 'This package belongs to another layer.' },
  ];
  return {
    files: [`src/${folder}/**`],
    rules: { 'no-restricted-imports': ['error', { patterns }] },
  };
}

const ABOVE_LIB = ['routes', 'cli'];
const PLATFORM = ['node:', 'svelte', '\\$app'];

export default defineConfig(
  globalIgnores(['build', 'dist', '.svelte-kit', '.cache', 'test-results', 'playwright-report']),
  js.configs.recommended,
  ts.configs.recommended,
  svelte.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
      // Addresses are built in one place, src/lib/ui/addresses.ts, which adds the base path.
      'svelte/no-navigation-without-resolve': 'off',
    },
  },
  {
    files: ['**/*.svelte', '**/*.svelte.ts'],
    languageOptions: { parserOptions: { parser: ts.parser } },
    rules: { 'no-undef': 'off' },
  },
  {
    files: ['{src,scripts}/**/*.{ts,svelte}'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  layer(
    'lib/cards',
    [...ABOVE_LIB, 'ui', 'storage', 'formats', 'scheduling'],
    [...PLATFORM, 'dexie', 'ts-fsrs'],
  ),
  layer('lib/scheduling', [...ABOVE_LIB, 'ui', 'storage', 'formats'], [...PLATFORM, 'dexie']),
  layer('lib/formats', [...ABOVE_LIB, 'ui', 'storage'], [...PLATFORM, 'dexie', 'ts-fsrs']),
  layer('lib/storage', [...ABOVE_LIB, 'ui'], [...PLATFORM, 'ts-fsrs']),
  layer('lib/ui', ABOVE_LIB, ['node:', 'dexie', 'ts-fsrs']),
  layer('routes', ['cli'], ['node:', 'dexie', 'ts-fsrs']),
  layer('cli', ['routes', 'ui', 'storage'], ['svelte', 'dexie', 'ts-fsrs']),
);
