import { retireJournal } from '$lib/storage/retire-journal';
import { keepBadge } from '$lib/ui/badge';
import { startOfflineUse } from '$lib/ui/updates';

/** What runs on every screen but need not hold up the first one. */
export function startBackgroundWork(): void {
  retireJournal();
  startOfflineUse();
  keepBadge();
}
