import { defineConfig } from '@playwright/test';
import everyday from '../../playwright.config';
import type { Options } from './profiles';

export default defineConfig<object, Options>({
  ...everyday,
  testDir: '.',
  testMatch: '*.spec.ts',
  timeout: 15 * 60_000,
  globalSetup: '../../scripts/get-sync-servers.ts',
  projects: [
    { name: 'gitea', use: { kind: 'git' }, grepInvert: /@s3/ },
    { name: 'seaweedfs', use: { kind: 's3' }, grepInvert: /@git/ },
  ],
});
