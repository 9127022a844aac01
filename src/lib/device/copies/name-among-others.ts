import { base } from '$app/paths';
import { CLAIM, FIRST_NAME } from '../../storage/database/storage-name';

const OFFLINE_FILES = `outlives-precache-v2-${location.origin}`;

/** `traces` are the keys of local storage and the names of caches, some of them left by a copy. */
export async function nameAmongOthers(traces: string[]): Promise<string> {
  const pathsAfter = (prefix: string): string[] =>
    traces.flatMap((trace) =>
      trace.startsWith(prefix) ? trace.slice(prefix.length).replace(/\/$/, '') : [],
    );
  // Version 1 claimed no name, but its offline files show where it was installed.
  const names = new Map(pathsAfter(OFFLINE_FILES).map((path) => [path, FIRST_NAME]));
  if (names.has(base)) return FIRST_NAME;
  for (const path of pathsAfter(CLAIM)) names.set(path, localStorage.getItem(CLAIM + path)!);

  const owners = [...names.keys()].filter((path) => names.get(path) === FIRST_NAME);
  // A copy that has moved to this path, as a renamed Pages site does, keeps its data.
  const areGone = await Promise.all(owners.map(isGone));
  return areGone.includes(false) ? `${FIRST_NAME}@${base}/` : FIRST_NAME;
}

async function isGone(path: string): Promise<boolean> {
  const response = await fetch(`${path}/_app/version.json`, { cache: 'no-store' }).catch(
    () => null,
  );
  return response?.status === 404 || response?.status === 410;
}
