import { db, read } from './database';
import type { MediaRow } from './rows';

export function readMedia(id: string): Promise<MediaRow | undefined> {
  return read(() => db.media.get(id));
}
