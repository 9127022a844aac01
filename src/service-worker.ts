import { clientsClaim, setCacheNameDetails } from 'workbox-core';
import { createHandlerBoundToURL, precacheAndRoute, type PrecacheEntry } from 'workbox-precaching';
import { NavigationRoute, registerRoute } from 'workbox-routing';
import { receiveShares } from './share-target';

// The list of files is filled in by scripts/build/finish-site.ts.
declare const self: ServiceWorkerGlobalScope & { __WB_MANIFEST: PrecacheEntry[] };

// The cache's name ends with the scope, and no other cache is touched: the origin may be shared.
setCacheNameDetails({ prefix: 'outlives' });
precacheAndRoute(self.__WB_MANIFEST);
registerRoute(new NavigationRoute(createHandlerBoundToURL('index.html')));
receiveShares(self.registration.scope);
clientsClaim();
