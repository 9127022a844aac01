import adapter from '@sveltejs/adapter-static';

const base = (process.env.BASE_PATH ?? '').replace(/^\/*(?=.)/, '/').replace(/\/+$/, '');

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
        'script-src': ['self', 'wasm-unsafe-eval'],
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
