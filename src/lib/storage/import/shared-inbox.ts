// What another app shared waits here, between the service worker that got it and the import screen.

export interface Shared {
  files: File[];
  text: string;
}

/** With the scope, because the origin may hold other copies of the app. */
const cacheName = (scope: string): string => `outlives-shared-${scope}`;

export async function keepShared(scope: string, form: FormData): Promise<void> {
  const cache = await caches.open(cacheName(scope));
  await cache.put(scope, new Response(form));
}

export async function takeShared(scope: string): Promise<Shared> {
  // There are no caches on plain HTTP, and private windows may refuse them.
  const response = await globalThis.caches
    ?.match(scope, { cacheName: cacheName(scope) })
    .catch(() => undefined);
  if (!response) return { files: [], text: '' };
  const form = await response.formData().finally(() => caches.delete(cacheName(scope)));
  return {
    files: form
      .getAll('files')
      .filter((file): file is File => file instanceof File && file.name !== ''),
    text: String(form.get('url') || form.get('text') || '').trim(),
  };
}
