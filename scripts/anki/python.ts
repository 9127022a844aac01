import { execFileSync, spawnSync } from 'node:child_process';
import { copyFileSync, existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { aptInstall } from '../apt';

const SCRIPTS = 'scripts/anki';
const REQUIREMENTS = join(SCRIPTS, 'requirements.txt');
const ENVIRONMENT = '.cache/anki-venv';
const INSTALLED = join(ENVIRONMENT, 'requirements.txt');
const IS_WINDOWS = process.platform === 'win32';
const PYTHON = join(ENVIRONMENT, IS_WINDOWS ? 'Scripts/python.exe' : 'bin/python');

/** Runs one of this folder's Python scripts with the real Anki library, and gives its output. */
export function runWithAnki(script: string, args: string[]): string {
  installAnki();
  return execFileSync(PYTHON, ['-B', join(SCRIPTS, script), ...args], {
    encoding: 'utf8',
    maxBuffer: Infinity,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
}

function installAnki(): void {
  const wanted = readFileSync(REQUIREMENTS, 'utf8');
  if (existsSync(PYTHON) && existsSync(INSTALLED) && readFileSync(INSTALLED, 'utf8') === wanted)
    return;
  console.error(`Installing the Anki library in ${ENVIRONMENT}`);
  if (!createEnvironment() && !(aptInstall(['python3-venv']) && createEnvironment()))
    throw new Error('The Anki library needs Python 3.10 or later, with its venv module.');
  const install = ['install', '--quiet', '--disable-pip-version-check', '-r', REQUIREMENTS];
  execFileSync(PYTHON, ['-m', 'pip', ...install], { stdio: ['ignore', 'ignore', 'inherit'] });
  copyFileSync(REQUIREMENTS, INSTALLED);
}

function createEnvironment(): boolean {
  rmSync(ENVIRONMENT, { recursive: true, force: true });
  return spawnSync(IS_WINDOWS ? 'python' : 'python3', ['-m', 'venv', ENVIRONMENT]).status === 0;
}
