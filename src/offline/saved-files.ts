import { cacheNames, copyResponse } from 'workbox-core';
import { PrecacheController, type PrecacheEntry } from 'workbox-precaching';

declare const self: ServiceWorkerGlobalScope;

const { scope } = self.registration;
const SHELL = `${scope}index.html`;
/** Files below it have a hash of their content in their names. */
const HASHED = '_app/immutable/';

/** The app's files for offline use. All versions share one cache, so an unchanged file is fetched once. */
export class SavedFiles {
  private readonly precache = new PrecacheController({
    plugins: [
      {
        cacheWillUpdate: async ({ request, response }) =>
          (await this.isRightFile(request.url, response)) ? response : null,
      },
    ],
  });

  constructor(files: PrecacheEntry[]) {
    this.precache.addToCacheList(files);
  }

  install(event: ExtendableEvent): Promise<unknown> {
    return this.precache.install(event);
  }

  /** A tab that was opened before an update still asks for the hashed files of its own version. */
  mayHold({ href }: URL): boolean {
    return href.startsWith(scope + HASHED) || this.precache.getCacheKeyForURL(href) !== undefined;
  }

  async file(request: Request): Promise<Response> {
    return (await this.match(request.url)) ?? fetch(request);
  }

  async shell(): Promise<Response> {
    return (await this.match(SHELL)) ?? withoutRedirect(await fetch(SHELL));
  }

  /** Asked for by a page of this version. Puts back what was lost, and drops older versions' files. */
  async tidy(): Promise<void> {
    const cache = await caches.open(cacheNames.precache);
    const held = new Set((await cache.keys()).map(({ url }) => url));
    const wanted = this.precache.getURLsToCacheKeys();
    if (await mayDropFiles()) {
      const keys = new Set(wanted.values());
      await Promise.all([...held].filter((key) => !keys.has(key)).map((key) => cache.delete(key)));
    }
    // Another app on the origin may have deleted every cache but its own.
    for (const [url, key] of wanted) {
      if (held.has(key)) continue;
      const response = await fetch(url, { cache: 'no-cache' });
      if (await this.isRightFile(url, response))
        await cache.put(key, await withoutRedirect(response));
    }
  }

  private match(url: string): Promise<Response | undefined> {
    const key = this.precache.getCacheKeyForURL(url) ?? url;
    return caches.match(key, { cacheName: cacheNames.precache, ignoreVary: true });
  }

  /** During an upload, a host may send its home page for a missing file, or another version's shell. */
  private async isRightFile(url: string, response: Response): Promise<boolean> {
    if (!response.ok) return false;
    if (!url.startsWith(SHELL)) return !response.headers.get('Content-Type')?.includes('text/html');
    const scripts = (await response.clone().text()).match(new RegExp(`${HASHED}[\\w./-]+`, 'g'));
    return scripts?.every((path) => this.precache.getCacheKeyForURL(scope + path)) ?? false;
  }
}

/** Only when no other tab, and no version on its way in, could want them. */
async function mayDropFiles(): Promise<boolean> {
  const tabs = await self.clients.matchAll({ type: 'window', includeUncontrolled: true });
  const { installing, waiting } = self.registration;
  return !installing && !waiting && tabs.filter(({ url }) => url.startsWith(scope)).length <= 1;
}

/** Hosts with clean URLs redirect index.html, and a browser refuses such a response for a page. */
async function withoutRedirect(response: Response): Promise<Response> {
  return response.redirected ? copyResponse(response) : response;
}
