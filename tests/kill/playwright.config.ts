import { defineConfig } from '@playwright/test';
import everyday from '../../playwright.config';

export default defineConfig({ ...everyday, testDir: '.', timeout: 60 * 60_000 });
