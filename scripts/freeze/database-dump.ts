// An IndexedDB database as JSON, through the browser's own interface: no schema of ours is assumed.

export interface DatabaseDump {
  name: string;
  /** Dexie stores its version times ten. */
  version: number;
  stores: {
    name: string;
    keyPath: string;
    indexes: { name: string; keyPath: string | string[]; unique: boolean; multiEntry: boolean }[];
    rows: unknown[];
  }[];
}

function resultOf<T>(request: IDBRequest<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

export async function dumpDatabase(name: string): Promise<DatabaseDump> {
  const database = await resultOf(indexedDB.open(name));
  const stores: DatabaseDump['stores'] = [];
  for (const name of Array.from(database.objectStoreNames)) {
    const store = database.transaction(name).objectStore(name);
    const indexes = Array.from(store.indexNames, (name) => {
      const { keyPath, unique, multiEntry } = store.index(name);
      return { name, keyPath, unique, multiEntry };
    });
    const keyPath = store.keyPath as string;
    stores.push({ name, keyPath, indexes, rows: await resultOf(store.getAll()) });
  }
  database.close();
  return { name, version: database.version, stores };
}

/** Replaces the database of that name. */
export async function restoreDatabase({ name, version, stores }: DatabaseDump): Promise<void> {
  await resultOf(indexedDB.deleteDatabase(name));
  const opening = indexedDB.open(name, version);
  opening.onupgradeneeded = () => {
    for (const { name, keyPath, indexes, rows } of stores) {
      const store = opening.result.createObjectStore(name, { keyPath });
      for (const { name, keyPath, ...options } of indexes)
        store.createIndex(name, keyPath, options);
      for (const row of rows) store.add(row);
    }
  };
  (await resultOf(opening)).close();
}

export function printDump(dump: DatabaseDump): string {
  const printBytes = (_: string, value: unknown): unknown =>
    value instanceof ArrayBuffer ? { $bytes: Buffer.from(value).toString('base64') } : value;
  return `${JSON.stringify(dump, printBytes)}\n`;
}

export function parseDump(text: string): DatabaseDump {
  return JSON.parse(text, (_, value) =>
    value?.$bytes ? new Uint8Array(Buffer.from(value.$bytes, 'base64')).buffer : value,
  );
}
