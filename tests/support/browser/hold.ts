/** Runs in the page. An open write holds up all who want this table, until `isReleased` is set. */
export async function holdTable(name: string) {
  const opening = indexedDB.open(name === 'answers' ? 'outlives-staged' : 'outlives');
  await new Promise((resolve) => (opening.onsuccess = resolve));
  const table = opening.result.transaction(name, 'readwrite').objectStore(name);
  const hold = () => window.isReleased || (table.count().onsuccess = hold);
  hold();
}
