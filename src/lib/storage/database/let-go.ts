import type { DBCore, Middleware } from 'dexie';

const unfinished = new Set<IDBTransaction>();

// A transaction cannot end while its page is in the back-forward cache, and WebKit has every write
// of the next page wait for it.
globalThis.addEventListener?.('pagehide', ({ persisted }) => {
  for (const transaction of persisted ? unfinished : []) {
    try {
      transaction.abort();
    } catch {
      // It is committing.
    }
  }
});

/** Has a page that is put away let go of the database. */
export const letGoMiddleware: Middleware<DBCore> = {
  stack: 'dbcore',
  create: (core) => ({
    transaction(...request) {
      const transaction = core.transaction(...request) as IDBTransaction;
      unfinished.add(transaction);
      for (const end of ['complete', 'abort'])
        transaction.addEventListener(end, () => unfinished.delete(transaction));
      return transaction;
    },
  }),
};
