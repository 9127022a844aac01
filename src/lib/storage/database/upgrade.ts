import Dexie from 'dexie';
import { upgradeToBudget } from '../study/upgrade-to-budget';

/**
 * What a database of version 1 needs besides its new tables, in order. The steps share the one
 * transaction that raises the version, so a kill leaves version 1 whole and the next launch starts
 * again. A step awaits nothing but the database. Launch waits for it: write only rows that change.
 */
const STEPS: (() => Promise<unknown>)[] = [upgradeToBudget, askForScheduleUpgrade];

export async function upgradeFromVersion1(): Promise<void> {
  for (const step of STEPS) await step();
}

/** `upgradeSchedules` does the work, after launch. */
function askForScheduleUpgrade(): Promise<unknown> {
  return Dexie.currentTransaction.table('device').put({ name: 'logUpgradedUpTo', value: '' });
}
