import { defineConfig } from 'vitest/config';

export default defineConfig({
  // Generous: installing from git fetches the build tools and runs a whole build.
  test: { include: ['tests/install/*.test.ts'], testTimeout: 600_000, hookTimeout: 900_000 },
});
