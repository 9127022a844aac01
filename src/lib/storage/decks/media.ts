import { db, read } from '../database/database';
import type { MediaRow } from '../../importing/rows';

export function readMedia(id: string): Promise<MediaRow | undefined> {
  return read(() => db.media.get(id));
}
