import { clientsClaim, setCacheNameDetails } from 'workbox-core';
import type { PrecacheEntry } from 'workbox-precaching';
import { NavigationRoute, registerRoute } from 'workbox-routing';
import type { WorkerRequest } from './offline/requests';
import { SavedFiles } from './offline/saved-files';
import { receiveShares } from './offline/share-target';
import { wakeStorage } from './offline/wake-storage';

// The lists of files and routes are filled in by scripts/build/finish-site.ts.
declare const self: ServiceWorkerGlobalScope & {
  __SITE: { files: PrecacheEntry[]; routes: string[] };
};
const { files, routes } = self.__SITE;
const { scope } = self.registration;

// The cache's name ends with the scope, and no other cache is touched: the origin may be shared.
setCacheNameDetails({ prefix: 'outlives' });
const saved = new SavedFiles(files);

// A new version installs whole or not at all, then waits for the learner or for the last tab to close.
self.addEventListener('install', (event) => void saved.install(event));
clientsClaim();

self.addEventListener('message', (event) => {
  const request: WorkerRequest = event.data;
  if (request === 'take-over') event.waitUntil(self.skipWaiting());
  if (request === 'tidy') event.waitUntil(saved.tidy());
});

registerRoute(
  new NavigationRoute(async ({ url, request }) => {
    const route = url.href.slice(scope.length).replace(/\/?(index\.html)?([?#].*)?$/, '');
    if (routes.includes(route)) {
      wakeStorage();
      return saved.shell();
    }
    if (route === 'licences.txt') return saved.file(request);
    // It may be another app's page, below this one's address. If not, the app shows a way back.
    const page = await fetch(request).catch(() => null);
    return page && page.status !== 404 ? page : saved.shell();
  }),
);
registerRoute(
  ({ url }) => saved.mayHold(url),
  ({ request }) => saved.file(request),
);
receiveShares(scope);
