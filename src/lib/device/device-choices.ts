import { storage } from '../storage/database/storage-name';

const DEFAULTS = {
  theme: 'system',
  'code-scale': '1',
  'reminder-time': '08:00',
  course: 'open',
  badge: 'on',
  'install-hint': 'shown',
};

/** These suit one screen, so they stay out of backups. src/app.html reads the first two. */
export type DeviceChoice = keyof typeof DEFAULTS;

export function readChoice(name: DeviceChoice): string {
  try {
    return localStorage.getItem(`${storage.name}-${name}`) ?? DEFAULTS[name];
  } catch {
    return DEFAULTS[name];
  }
}

/** False if the browser refused. Browsers send `storage` only to other tabs, so this one gets it here. */
export function saveChoice(name: DeviceChoice, value: string): boolean {
  try {
    localStorage.setItem(`${storage.name}-${name}`, value);
  } catch {
    return false;
  }
  dispatchEvent(new StorageEvent('storage'));
  return true;
}
