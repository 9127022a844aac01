/** Has the browser open the site's storage, which is slow when large, while the page still loads. */
export function wakeStorage(): void {
  // Any failure is met again by the page, which reports it.
  Promise.resolve()
    .then(() => indexedDB.databases())
    .catch(() => {});
}
