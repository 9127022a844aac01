import { dev, version } from '$app/environment';
import { Workbox } from 'workbox-window';
import type { WorkerRequest } from '../../offline/requests';
import { address } from './addresses';
import { offline } from './offline.svelte';

// Nothing here reloads the page: only the learner's tap on the offer does. Updates are followed
// on the registration itself, because workbox-window's events miss the first one.

export function startOfflineUse(): void {
  if (dev || !navigator.serviceWorker) {
    offline.status = isSecureContext ? 'unavailable' : 'insecure';
    return;
  }
  offline.status = navigator.serviceWorker.controller ? 'ready' : 'saving';
  navigator.serviceWorker.addEventListener('controllerchange', () => void showState());
  const check = (): void => {
    if (document.visibilityState === 'visible') void checkForUpdate();
  };
  document.addEventListener('visibilitychange', check);
  addEventListener('online', check);
  void showState().then(checkForUpdate).then(askToTidy);
}

/** False if the host could not be reached. What it finds shows in `offline`. */
export async function checkForUpdate(): Promise<boolean> {
  try {
    const known = await ownRegistration();
    const registration =
      known ?? (await new Workbox(address('/service-worker.js')).register({ immediate: true }));
    if (!registration) throw new Error('The browser refused the service worker.');
    registration.onupdatefound = () => follow(registration);
    if (offline.update === 'failed') offline.update = 'none';
    follow(registration);
    if (known) await registration.update();
    follow(registration);
    await showState();
    return true;
  } catch {
    if (offline.status !== 'ready') offline.status = 'failed';
    return false;
  }
}

/** Resolves once a reload would load the newest version that is saved. */
export async function activateUpdate(): Promise<void> {
  const waiting = (await ownRegistration())?.waiting;
  if (!waiting) return;
  await new Promise<void>((resolve) => {
    waiting.addEventListener('statechange', () => waiting.state !== 'activating' && resolve());
    waiting.postMessage('take-over' satisfies WorkerRequest);
  });
}

/** A newer version than this page's is waiting, or another tab has moved on to one. */
export async function isOutdated(): Promise<boolean> {
  if (!navigator.serviceWorker?.controller) return false;
  if ((await ownRegistration())?.waiting) return true;
  try {
    // The worker answers this from its own files.
    const response = await fetch(address('/_app/version.json'));
    return (await response.json()).version !== version;
  } catch {
    return false;
  }
}

/** An app above this one's address may have a worker too. */
async function ownRegistration(): Promise<ServiceWorkerRegistration | undefined> {
  const scope = new URL(address('/'), location.href).href;
  const registration = await navigator.serviceWorker.getRegistration(scope).catch(() => undefined);
  return registration?.scope === scope ? registration : undefined;
}

function follow({ installing, active }: ServiceWorkerRegistration): void {
  if (!installing) return;
  if (!active) offline.status = 'saving';
  else if (offline.update !== 'ready') offline.update = 'downloading';
  installing.onstatechange = () => {
    if (installing.state !== 'redundant') void showState();
    else if (offline.status !== 'ready') offline.status = 'failed';
    else if (offline.update === 'downloading') offline.update = 'failed';
  };
}

async function showState(): Promise<void> {
  const registration = await ownRegistration();
  // A worker becomes active only once every file is in its cache.
  if (!registration?.active) return;
  const isReady = await isOutdated();
  offline.status = 'ready';
  if (isReady) offline.update = 'ready';
  else if (!registration.installing && offline.update !== 'failed') offline.update = 'none';
}

async function askToTidy(): Promise<void> {
  if (!(await isOutdated()))
    navigator.serviceWorker.controller?.postMessage('tidy' satisfies WorkerRequest);
}
