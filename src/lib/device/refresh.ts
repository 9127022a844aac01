import { onStorageChange, type ChangeOrigin } from '../storage/database/changes';

export type RefreshCause = ChangeOrigin | 'time';

const CLOCK_CHECK_MS = 30_000;

/** Calls back whenever what is due may have changed: on a write, on resume, and as time passes. */
export function onPossibleChange(refresh: (cause: RefreshCause) => void): () => void {
  const ifVisible = (cause: RefreshCause) => (): void => {
    if (document.visibilityState === 'visible') refresh(cause);
  };
  // A page in the background may have been frozen, and missed another tab's message.
  const onResume = ifVisible('elsewhere');
  const timer = setInterval(ifVisible('time'), CLOCK_CHECK_MS);
  const stopListening = onStorageChange(refresh);
  document.addEventListener('visibilitychange', onResume);
  return () => {
    clearInterval(timer);
    stopListening();
    document.removeEventListener('visibilitychange', onResume);
  };
}
