import { retireJournal } from '../storage/database/retire-journal';
import { keepBadge } from './badge';
import { startOfflineUse } from './updates';

/** What runs on every screen but need not hold up the first one. */
export function startBackgroundWork(): void {
  retireJournal();
  startOfflineUse();
  keepBadge();
}
