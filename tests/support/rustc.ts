import { spawnSync } from 'node:child_process';

/** In CI a missing rustc must fail the tests that need it, not skip them. */
export const skipRustc =
  process.env.CI !== 'true' && spawnSync(process.env.RUSTC || 'rustc', ['--version']).status !== 0;
