// Usage: npm run bench [-- study import backups check sizes visit] [--cards 5000,50000]
import { mkdirSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { serveApp } from '../../src/cli/serve';
import { benchBackups } from './backups';
import { benchCheck } from './check';
import { COURSE } from './collection';
import { report } from './figures';
import { benchFirstVisit } from './first-visit';
import { benchImport } from './import';
import { withPhone } from './phone';
import { offlineInstall, scriptBeforeFirstCard } from './sizes';
import { benchStudy } from './study';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { cards: { type: 'string', default: '5000,50000' } },
});
const sizes = values.cards
  .split(',')
  .map(Number)
  .filter((size) => size > COURSE.length);

async function benchSizes(): Promise<void> {
  const { server, addresses } = await serveApp('build', { port: 0, host: '127.0.0.1' });
  for (const [work, measure] of [
    ['Script before the first card', scriptBeforeFirstCard],
    ['Whole offline install', offlineInstall],
  ] as const) {
    const bytes = await withPhone(async (phone) => measure(await phone.newPage(), addresses[0]));
    report(work, `${(bytes / 1000).toFixed(1)} kB gzipped`);
  }
  server.close();
}

const PARTS: Record<string, () => Promise<void>> = {
  sizes: benchSizes,
  visit: benchFirstVisit,
  study: () => benchStudy([COURSE.length, ...sizes]),
  import: () => benchImport(sizes),
  backups: () => benchBackups(sizes),
  check: benchCheck,
};

const unknown = positionals.find((name) => !(name in PARTS));
if (unknown) {
  console.error(`There is no part "${unknown}". The parts are ${Object.keys(PARTS).join(', ')}.`);
  process.exit(1);
}
mkdirSync('.cache/bench', { recursive: true });
report('Work', 'Measured', 'Baseline', 'Comparison');
report('---', '---', '---', '---');
for (const name of positionals.length > 0 ? positionals : Object.keys(PARTS)) await PARTS[name]();
