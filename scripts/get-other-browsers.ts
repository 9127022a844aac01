import { spawnSync } from 'node:child_process';
import { aptInstall } from './apt';

const PACKAGE_OF = {
  'firefox-esr': 'firefox-esr',
  WebKitWebDriver: 'webkit2gtk-driver',
  'xvfb-run': 'xvfb',
  xauth: 'xauth',
};

function missingPackages(): string[] {
  return Object.entries(PACKAGE_OF)
    .filter(([command]) => spawnSync('sh', ['-c', `command -v ${command}`]).status !== 0)
    .map(([, name]) => name);
}

if (missingPackages().length > 0) aptInstall([...missingPackages(), 'fonts-liberation']);
if (missingPackages().length > 0) {
  console.error(`These tests need the Debian packages ${missingPackages().join(', ')}.`);
  process.exit(1);
}
