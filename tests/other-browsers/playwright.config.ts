import { defineConfig } from '@playwright/test';
import everyday from '../../playwright.config';

// Only the runner is Playwright's: it cannot drive a distribution's own Firefox or WebKit.
export default defineConfig({
  ...everyday,
  testDir: '.',
  projects: [{ name: 'firefox' }, { name: 'webkit' }],
});
