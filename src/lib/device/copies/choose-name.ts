import { base } from '$app/paths';
import { CLAIM, FIRST_NAME, storage } from '../../storage/database/storage-name';

/** Copies of the app at two paths of one origin see the same storage, so each has a name of its own. */
export async function chooseStorageName(): Promise<void> {
  try {
    let name = localStorage.getItem(CLAIM + base);
    if (!name) {
      const traces = [...Object.keys(localStorage), ...((await globalThis.caches?.keys()) ?? [])];
      name = traces.some((trace) => /^outlives-(copy|precache)/.test(trace))
        ? await (await import('./name-among-others')).nameAmongOthers(traces)
        : FIRST_NAME;
    }
    localStorage.setItem(CLAIM + base, (storage.name = name));
  } catch {
    // Storage is refused, and the screen says so.
  }
}
