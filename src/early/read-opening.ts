// The first script of the page. On /study it reads the ready card and draws it while the app loads.
import type { Early } from '../lib/device/opening';
import { localMoment } from '../lib/scheduling/study-day';
import { CLAIM, OPENING_ROW } from '../lib/storage/database/storage-name';
import type { Opening } from '../lib/storage/study/opening';
import { showSketch } from './show-sketch';

// Filled in by scripts/build/early-script.ts.
declare const APP_VERSION: string;

function stillHolds({ appVersion, fromMs, today }: Opening): boolean {
  return (
    appVersion === APP_VERSION &&
    localMoment(Date.now(), today.day.settings.rolloverHour).day === today.day.now.day &&
    Date.now() >= fromMs
  );
}

function readOpening(databaseName: string, use: (opening?: Opening) => void): void {
  const request = indexedDB.open(databaseName);
  request.onupgradeneeded = () => request.transaction!.abort();
  request.onerror = (event) => event.preventDefault();
  request.onsuccess = () => {
    const database = request.result;
    if (database.objectStoreNames.contains('device')) {
      const row = database.transaction('device').objectStore('device').get(OPENING_ROW);
      row.onsuccess = () => use(row.result?.value);
    }
    database.close();
  };
}

try {
  const base = location.pathname.replace(/\/study\/?$/, '');
  const databaseName = localStorage.getItem(CLAIM + base);
  if (base !== location.pathname && !location.search && databaseName) {
    const early: Early = {};
    Object.assign(window, { earlyOpening: early });
    readOpening(databaseName, (opening) => {
      if (!opening || !stillHolds(opening)) return;
      early.value = opening;
      early.onread?.();
      const { sketch } = opening;
      if (!sketch) return;
      if (document.body) showSketch(sketch, early);
      else addEventListener('DOMContentLoaded', () => showSketch(sketch, early));
    });
  }
} catch {
  // Storage is refused, and the app will say so.
}
