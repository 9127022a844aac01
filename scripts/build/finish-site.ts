import { cpSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { contentHash } from '../../src/lib/formats/hash';
import { filesBelow } from './files';

/** Lists the site's files in its service worker, then gives every route a page of its own. */
export function finishSite(site: string): void {
  preloadFirstScreens(site);
  const worker = join(site, 'service-worker.js');
  const precache = filesBelow(site)
    .filter((url) => url !== 'service-worker.js' && !/(^|\/)\./.test(url))
    .map((url) => ({
      url,
      revision: url.includes('/immutable/')
        ? null
        : contentHash(readFileSync(join(site, url))).slice(0, 12),
    }));
  const [before, after, ...rest] = readFileSync(worker, 'utf8').split('self.__SITE');
  if (after === undefined || rest.length > 0)
    throw new Error('The service worker must name self.__SITE once.');
  const routes = filesBelow('src/routes')
    .filter((path) => path.endsWith('/+page.svelte'))
    .map((path) => dirname(path))
    // A folder in brackets is no part of the address.
    .filter((route) => !route.startsWith('('));
  const listing = JSON.stringify({ files: precache, routes: ['', ...routes] });
  writeFileSync(worker, `${before}(${listing})${after}`);

  // A first visit to a deep link then works on hosts that have no rewrite rules.
  const copies = ['404.html', ...routes.map((route) => `${route}/index.html`)];
  for (const copy of copies) cpSync(join(site, 'index.html'), join(site, copy));
}

/**
 * SvelteKit asks for a route's module only once its router has started. Those of the first screens
 * merely point into the main script, so asking at once costs little and saves a round.
 */
function preloadFirstScreens(site: string): void {
  const POINTER_BYTES = 200;
  const shell = join(site, 'index.html');
  const html = readFileSync(shell, 'utf8');
  const [link, folder] = /<link href="([^"]*\/nodes\/)0\.[^>]*>/.exec(html)!;
  const nodes = join(site, '_app/immutable/nodes');
  const links = filesBelow(nodes)
    .filter((name) => statSync(join(nodes, name)).size < POINTER_BYTES)
    .map((name) => `<link href="${folder}${name}" rel="modulepreload">`);
  writeFileSync(shell, html.replace(link, links.join('')));
}
