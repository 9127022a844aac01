import { sveltekit } from '@sveltejs/kit/vite';
import { defineConfig } from 'vite';
import { coursePlugin } from './scripts/build/course-plugin';

export default defineConfig({
  plugins: [coursePlugin(), sveltekit()],
  worker: { format: 'es' },
  // Inlined files would be data: addresses, which the content security policy refuses.
  build: { assetsInlineLimit: 0, reportCompressedSize: false },
});
