import { defineConfig } from 'vitest/config';
import everyday from '../../vitest.config.ts';

export default defineConfig({
  ...everyday,
  test: {
    ...everyday.test,
    include: ['tests/anki/*.test.ts', 'tests/unit/formats/anki/samples.test.ts'],
    globalSetup: [],
    env: { ANKI_SAMPLES: '.cache/anki-samples' },
  },
});
