import { storage } from '../storage/database/storage-name';
import { recordMiss, type Miss } from '../storage/log/miss';

// A miss waits here for its grade. It is in localStorage, whose writes a reload cannot outrun.

const prefix = (): string => `${storage.name}-miss:`;
const RELOAD_MS = 250;

export interface HeldMiss {
  /** Counts it, unless it has been graded. If storage fails it stays for the next launch. */
  settle: () => Promise<void>;
  drop: () => void;
}

export function holdMiss(miss: Miss): HeldMiss {
  const name = prefix() + miss.id;
  let release: () => void;
  const released = new Promise<void>((resolve) => (release = resolve));
  // The lock tells other tabs that this one is still there to give the grade.
  navigator.locks?.request(name, () => released).catch(() => {});
  const ifAllowed = (change: () => void): void => {
    try {
      change();
    } catch {
      // Without localStorage a miss still counts when the learner leaves within the app.
    }
  };
  const drop = (): void => {
    ifAllowed(() => localStorage.removeItem(name));
    release();
  };
  ifAllowed(() => localStorage.setItem(name, JSON.stringify(miss)));
  return { drop, settle: () => recordMiss(miss).then(drop, release) };
}

/** Counts the misses of pages that were reloaded or closed before the grade. It never fails. */
export async function settleMisses(): Promise<void> {
  try {
    for (const name of Object.keys(localStorage).filter((key) => key.startsWith(prefix()))) {
      const settle = async (): Promise<void> => {
        const text = localStorage.getItem(name);
        if (text) await recordMiss(JSON.parse(text));
        localStorage.removeItem(name);
      };
      const signal = AbortSignal.timeout(RELOAD_MS);
      await (navigator.locks?.request(name, { signal }, settle) ?? settle()).catch(() => {});
    }
  } catch {
    // The browser refuses localStorage, so nothing was held there.
  }
}
