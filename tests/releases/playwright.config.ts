import { defineConfig } from '@playwright/test';
import everyday from '../../playwright.config';

export default defineConfig({
  ...everyday,
  testDir: '.',
  globalSetup: './releases.ts',
  timeout: 15 * 60_000,
});
