const SCRATCH_NAME = 'outlives-scratch';

/**
 * A crash can tear the last record of Chromium's LevelDB journal. The next run appends after the
 * tear, and the run after that finds corruption and deletes all of the site's databases.
 * Deleting any database makes Chromium compact, which starts a new journal. Call it at every start.
 */
export function retireJournal(): void {
  try {
    const opening = indexedDB.open(SCRATCH_NAME);
    opening.onsuccess = () => {
      opening.result.close();
      indexedDB.deleteDatabase(SCRATCH_NAME);
    };
    opening.onerror = (event) => event.preventDefault();
  } catch {
    // Storage is unavailable, and the screen says so.
  }
}
