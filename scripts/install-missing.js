// Runs before anything is installed, so it uses Node alone.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const [major, minor] = process.versions.node.split('.').map(Number);
// Vite refuses Node 21, and 22 before 22.12. Its Svelte plugin and Vitest do not support 23.
if (!((major === 20 && minor >= 19) || (major === 22 && minor >= 12) || major >= 24)) {
  console.error(
    `Outlives needs Node 20 (from 20.19), 22 (from 22.12), or 24 or later, and this is ${process.versions.node}.`,
  );
  process.exit(1);
}

/**
 * @param {string} path
 * @returns {{ version: string, packages: Record<string, { version: string, optional?: boolean }> }}
 */
function readJson(path) {
  return JSON.parse(readFileSync(path, 'utf8'));
}

const isComplete = Object.entries(readJson('package-lock.json').packages)
  .filter(([folder, { optional }]) => folder !== '' && !optional)
  .every(([folder, { version }]) => {
    const manifest = `${folder}/package.json`;
    return existsSync(manifest) && readJson(manifest).version === version;
  });

if (!isComplete) execSync('npm ci --include=dev --ignore-scripts', { stdio: 'inherit' });
