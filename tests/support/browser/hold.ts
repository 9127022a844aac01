/** Runs in the page. An open write holds up all who want this table, until `isReleased` is set. */
export async function holdTable(name: string, connection?: IDBDatabase) {
  connection ??= await new Promise((resolve) => {
    indexedDB.open('outlives').onsuccess = ({ target }) => resolve(target.result);
  });
  const table = connection.transaction(name, 'readwrite').objectStore(name);
  const hold = () => window.isReleased || (table.count().onsuccess = hold);
  hold();
}
