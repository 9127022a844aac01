import { readToday } from '../storage/study/day';
import { readChoice } from './device-choices';
import { onPossibleChange } from './refresh';

// Long enough that the count is not read while the next card is on its way.
const SETTLE_MS = 1500;

/** Keeps the number on the app's icon at today's count, for as long as the app is open. */
export function keepBadge(): void {
  if (!('setAppBadge' in navigator)) return;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const update = (): void => {
    clearTimeout(timer);
    // A refusal, as before the app is installed, leaves nothing to do.
    showCount().catch(() => {});
  };
  const updateSoon = (): void => {
    clearTimeout(timer);
    timer = setTimeout(update, SETTLE_MS);
  };
  onPossibleChange(updateSoon);
  // Timers may not run again once the app is hidden, and that is when the icon is seen.
  document.addEventListener('visibilitychange', () => document.hidden && update());
  addEventListener('storage', update);
  updateSoon();
}

/** A count of zero clears the badge. */
async function showCount(): Promise<void> {
  if (readChoice('badge') !== 'on') return navigator.setAppBadge(0);
  await navigator.setAppBadge((await readToday()).plan.total);
}
