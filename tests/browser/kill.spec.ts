import { runKills } from '../kill/kill-rounds';
import { test } from '../support/browser';

test.skip(process.platform === 'win32', 'Windows has no process groups to kill.');

test('four kills of the browser lose no answer and leave no half import', async ({ siteUrl }) => {
  await runKills(siteUrl, 4, 'everyday');
});
