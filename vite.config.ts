import { resolve } from 'node:path';
import { sveltekit } from '@sveltejs/kit/vite';
import { defineConfig } from 'vite';
import { licences } from './scripts/build/licences.js';

// SvelteKit bundles the service worker without these plugins, so its libraries are named here.
const { collect, write } = licences([
  'workbox-core',
  'workbox-precaching',
  'workbox-routing',
  'workbox-strategies',
]);

export default defineConfig({
  plugins: [sveltekit(), collect, write],
  // Written by scripts/build/course.ts.
  resolve: { alias: { 'virtual:course': resolve('.cache/course/course.js') } },
  server: { fs: { allow: ['.cache/course'] } },
  worker: { format: 'es', plugins: () => [collect] },
  // Inlined files would be data: addresses, which the content security policy refuses.
  build: { assetsInlineLimit: 0, reportCompressedSize: false },
});
