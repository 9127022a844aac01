import { defineConfig } from 'vitest/config';
import everyday from '../../vitest.config.js';

export default defineConfig({
  ...everyday,
  test: { include: ['tests/sync/*.test.ts'], testTimeout: 15 * 60_000 },
});
