import { keepBadge } from '$lib/ui/badge';
import { registerServiceWorker } from '$lib/ui/offline.svelte';

/** What runs on every screen but need not hold up the first one. */
export function startBackgroundWork(): void {
  void registerServiceWorker();
  keepBadge();
}
