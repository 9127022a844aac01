import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import adapter from '@sveltejs/adapter-static';

const base = (process.env.BASE_PATH ?? '').replace(/^\/*(?=.)/, '/').replace(/\/+$/, '');

// SvelteKit hashes its own inline script, but not the one in the page's template.
const template = readFileSync(new URL('src/app.html', import.meta.url), 'utf8');
const earlyScript = template.split(/<\/?script>/)[1].replaceAll('\r\n', '\n');
const earlyHash = createHash('sha256').update(earlyScript).digest('base64');

/** @type {import('@sveltejs/kit').Config} */
export default {
  compilerOptions: { runes: true },
  kit: {
    adapter: adapter({ pages: process.env.BUILD_DIR ?? 'build', fallback: 'index.html' }),
    // One shell serves every route, so its addresses cannot be relative.
    paths: { base: /** @type {'' | `/${string}`} */ (base), relative: false },
    serviceWorker: { register: false },
    // The default is the time of the build, which would make every build an update.
    version: { name: process.env.BUILD_VERSION ?? 'development' },
    // In a meta tag, so that it holds on any static host.
    csp: {
      mode: 'hash',
      directives: {
        'default-src': ['self'],
        'script-src': ['self', 'wasm-unsafe-eval', `sha256-${earlyHash}`],
        'style-src': ['self', 'unsafe-inline'],
        'img-src': ['self', 'blob:', 'data:'],
        'media-src': ['self', 'blob:', 'data:'],
        // For importing from an address that the learner types.
        'connect-src': ['self', 'https:', 'http:'],
        'object-src': ['none'],
        'frame-src': ['none'],
        'base-uri': ['none'],
        'form-action': ['self'],
      },
    },
  },
};
