import Dexie from 'dexie';
import { NewerDataError } from './storage-error';
import { FIRST_NAME, storage } from './storage-name';

/**
 * The browser's IndexedDB, except that it opens this copy's databases, and will not upgrade one from
 * a newer release. Dexie would, to put back a table or an index that the newer release has dropped.
 */
export function ownIndexedDb(ownVersion: number): IDBFactory | undefined {
  const factory = Dexie.dependencies.indexedDB;
  if (!factory) return undefined;
  const open: IDBFactory['open'] = (name, version) => {
    // Dexie stores its version times ten.
    if (version && version >= (ownVersion + 1) * 10) throw new NewerDataError();
    return factory.open(
      name.replace(FIRST_NAME, () => storage.name),
      version,
    );
  };
  return new Proxy(factory, {
    get: (_, name: keyof IDBFactory) => {
      if (name === 'open') return open;
      return typeof factory[name] === 'function' ? factory[name].bind(factory) : factory[name];
    },
  });
}
