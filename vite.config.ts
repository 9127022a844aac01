import { resolve } from 'node:path';
import { sveltekit } from '@sveltejs/kit/vite';
import { defineConfig } from 'vite';
import { compileHint } from './scripts/build/compile-hint.js';
import { licences } from './scripts/build/licences.js';
import { loneEntry } from './scripts/build/lone-entry.js';

// SvelteKit bundles the service worker without these plugins, so its libraries are named here.
const { collect, write } = licences([
  'workbox-core',
  'workbox-precaching',
  'workbox-routing',
  'workbox-strategies',
]);

// Today and a review, with all that they import, make one script, and all styles one sheet:
// offline, every further file costs a trip through the service worker before the first card.
const CORE =
  /src[\\/]routes[\\/]((study|\(today\))[\\/])?\+(page|layout|error)\.|kit[\\/]src[\\/]runtime[\\/]client[\\/]client\.js|\.css$/;

export default defineConfig(({ isSsrBuild }) => ({
  plugins: [sveltekit(), collect, write, compileHint('core')],
  // Written by scripts/build/course.ts.
  resolve: {
    alias: {
      'virtual:course': resolve('.cache/course/course.js'),
      'virtual:checkpoints': resolve('.cache/course/checkpoints.js'),
    },
  },
  server: { fs: { allow: ['.cache/course'] } },
  worker: { format: 'es', plugins: () => [collect, loneEntry] },
  build: {
    // Inlined files would be data: addresses, which the content security policy refuses.
    assetsInlineLimit: 0,
    reportCompressedSize: false,
    rolldownOptions: isSsrBuild
      ? {}
      : { output: { codeSplitting: { groups: [{ name: 'core', test: CORE }] } } },
  },
}));
