import { dev } from '$app/environment';
import { address } from './addresses';

/** Whether the app can start without a network. */
export const offline = $state<{
  status: 'checking' | 'saving' | 'ready' | 'failed' | 'unavailable';
}>({
  status: 'checking',
});

export async function registerServiceWorker(): Promise<void> {
  if (dev || !('serviceWorker' in navigator)) {
    offline.status = 'unavailable';
    return;
  }
  offline.status = navigator.serviceWorker.controller ? 'ready' : 'saving';
  const fail = (): void => {
    if (offline.status !== 'ready') offline.status = 'failed';
  };
  try {
    const { Workbox } = await import('workbox-window');
    const workbox = new Workbox(address('/service-worker.js'));
    workbox.addEventListener('redundant', fail);
    const registration = await workbox.register({ immediate: true });
    // A worker becomes active only once every file is in its cache.
    if (!registration?.active) await workbox.controlling;
    offline.status = 'ready';
  } catch {
    fail();
  }
}
