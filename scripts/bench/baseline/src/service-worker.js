import { build, version } from '$service-worker';
import { clientsClaim } from 'workbox-core';
import { precacheAndRoute } from 'workbox-precaching';

precacheAndRoute([...build, '/index.html'].map((url) => ({ url, revision: version })));
clientsClaim();
