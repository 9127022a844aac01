import { spawnSync } from 'node:child_process';
import { aptInstall } from './apt';
import { findBrowser } from './find-browser';

if (!findBrowser()) {
  aptInstall(['chromium', 'fonts-liberation']);
  // Apart, since not every release has it.
  aptInstall(['chromium-headless-shell']);
}
if (!findBrowser()) spawnSync('npx playwright install chromium', { shell: true, stdio: 'inherit' });
if (!findBrowser()) {
  console.error('The browser tests need Chrome or Chromium. Install one, or set CHROME_PATH.');
  process.exit(1);
}
