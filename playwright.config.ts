import { defineConfig } from '@playwright/test';
import { findLightBrowser } from './scripts/find-browser';

export default defineConfig({
  testDir: 'tests/browser',
  // Generous: these only catch a hang. Speed is the benchmark's business.
  timeout: 180_000,
  expect: { timeout: 30_000 },
  workers: 2,
  forbidOnly: process.env.CI === 'true',
  reporter: 'list',
  use: {
    viewport: { width: 360, height: 740 },
    hasTouch: true,
    isMobile: true,
    timezoneId: 'Europe/Berlin',
    actionTimeout: 30_000,
    // Precaching on every first visit is slow. Tests of offline use allow it again.
    serviceWorkers: 'block',
    // The shell would round letters to whole pixels, as no phone does.
    launchOptions: { executablePath: findLightBrowser(), args: ['--font-render-hinting=none'] },
  },
});
