import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import svelte from 'eslint-plugin-svelte';
import globals from 'globals';
import ts from 'typescript-eslint';
import { oneWayImports } from './scripts/lint/one-way-imports.js';

const PURE = ['lib/cards', 'lib/scheduling', 'lib/rendering', 'lib/formats'];
const STORED = [...PURE, 'lib/importing', 'lib/storage'];

/** What each layer may import. docs/architecture.md draws it. */
const LAYERS = {
  'lib/cards': [],
  'lib/scheduling': ['lib/cards'],
  'lib/rendering': ['lib/cards'],
  'lib/formats': PURE,
  'lib/importing': PURE,
  'lib/storage': STORED,
  'lib/sync': STORED,
  // For the inbox of shared files, which does without Dexie.
  offline: ['lib/storage'],
  'lib/device': [...STORED, 'lib/sync', 'offline'],
  'lib/ui': [...STORED, 'lib/sync', 'lib/device'],
  routes: [...STORED, 'lib/sync', 'lib/device', 'lib/ui'],
  early: [...STORED, 'lib/device', 'lib/ui'],
  compiler: PURE,
  cli: [...PURE, 'compiler'],
};

/** The layers that may use each package. */
const PACKAGES = {
  dexie: ['lib/storage'],
  'ts-fsrs': ['lib/scheduling'],
  'node:': ['compiler', 'cli'],
  'svelte|\\$app': ['lib/device', 'lib/ui', 'routes'],
};

/** The only files that may ask for a card's kind by name. All others go through their tables. */
const KIND_TABLES = [
  'src/lib/cards/kinds.ts',
  'src/lib/rendering/kinds.ts',
  'src/lib/formats/markdown-deck/kinds/table.ts',
  'src/lib/formats/anki/export/note-fields.ts',
  'src/lib/formats/backup/card-schema.ts',
  'src/compiler/checking/kinds/table.ts',
  'src/lib/ui/card/WholeCard.svelte',
  'src/routes/study/ShownCard.svelte',
  'src/routes/edit/draft.ts',
];
const A_KIND = '/^(compiles|fix|basic|cloze|choice)$/';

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
      // Addresses are built in one place, src/lib/device/addresses.ts, which adds the base path.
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
  {
    files: ['src/**/*.{ts,svelte}'],
    plugins: { outlives: { rules: { 'one-way-imports': oneWayImports } } },
    rules: { 'outlives/one-way-imports': ['error', LAYERS] },
  },
  Object.keys(LAYERS).map((layer) => {
    const patterns = Object.entries(PACKAGES)
      .filter(([, layers]) => !layers.includes(layer))
      .map(([name]) => ({ regex: `^(${name})`, message: 'It belongs to another layer.' }));
    return {
      files: [`src/${layer}/**/*.{ts,svelte}`],
      rules: { 'no-restricted-imports': ['error', { patterns }] },
    };
  }),
  {
    files: ['src/**/*.{ts,svelte}'],
    ignores: KIND_TABLES,
    rules: {
      'no-restricted-syntax': [
        'error',
        ...['name', 'property.name'].flatMap((path) =>
          [
            `BinaryExpression[left.${path}='kind'][right.value=${A_KIND}]`,
            `SwitchStatement[discriminant.${path}='kind'] > SwitchCase[test.value=${A_KIND}]`,
          ].map((selector) => ({ selector, message: "Add this to the layer's table of kinds." })),
        ),
      ],
    },
  },
);
