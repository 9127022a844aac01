import { resolve } from 'node:path';
import { sveltekit } from '@sveltejs/kit/vite';
import { defineConfig } from 'vite';

export default defineConfig({
  plugins: [sveltekit()],
  // Written by scripts/build/course.ts.
  resolve: { alias: { 'virtual:course': resolve('.cache/course/course.js') } },
  server: { fs: { allow: ['.cache/course'] } },
  worker: { format: 'es' },
  // Inlined files would be data: addresses, which the content security policy refuses.
  build: { assetsInlineLimit: 0, reportCompressedSize: false },
});
