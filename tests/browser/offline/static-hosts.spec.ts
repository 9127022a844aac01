import { existsSync } from 'node:fs';
import { buildSite, expect } from '../../support/browser/browser';
import { savedPaths, test } from '../../support/browser/offline';
import { reviewCard } from '../../support/browser/study';

/** Where each kind of host sends a request for `path`, and a link that it redirects. */
const HOSTS = {
  'a plain file server': {
    deepLink: 'study',
    redirect: (path: string, isFolder: boolean) => (isFolder ? path.replace(/\/?$/, '/') : path),
  },
  'a host with clean URLs': {
    deepLink: 'study/',
    redirect: (path: string) => path.replace(/(\/index)?\.html$|\/$/, '') || '/',
  },
};

for (const [name, { deepLink, redirect }] of Object.entries(HOSTS)) {
  for (const base of ['', '/sub']) {
    test(`on ${name} at ${base || '/'}, a deep link works at the first visit, and then offline`, async ({
      page,
      host,
    }) => {
      const site = base ? buildSite('sub', { BASE_PATH: base }) : 'build';
      host.publish(site);
      host.quirk = (path, response) => {
        const request = response.req;
        if (!path.startsWith(`${base}/`)) {
          host.missing.push(path);
          return Boolean(response.writeHead(404).end());
        }
        const inSite = path.slice(base.length);
        const target = base + redirect(inSite, existsSync(`${site}${inSite}/index.html`));
        if (target !== path)
          return Boolean(
            response.writeHead(301, { Location: request.url!.replace(path, target) }).end(),
          );
        request.url = inSite;
      };

      await page.goto(`${base}/${deepLink}?deck=course%3Aasync`);
      expect(new URL(page.url()).pathname).not.toBe(`${base}/${deepLink}`);
      const first = await reviewCard(page, 'Easy');
      expect(first).toMatch(/^course:async\//);
      await page.waitForFunction(() => navigator.serviceWorker.controller);
      expect(await savedPaths(page)).toContain(`${base}/index.html`);
      expect(host.missing).toEqual([]);

      host.isDown = true;
      await page.goto(`${base}/`);
      await expect(page.getByText('Ready offline')).toBeVisible();
      await page.goto(`${base}/${deepLink}?deck=course%3Aasync`);
      const second = await reviewCard(page, 'Easy');
      expect(second).toMatch(/^course:async\//);
      expect(second).not.toBe(first);
    });
  }
}
