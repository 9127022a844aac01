import { getContext, setContext } from 'svelte';
import { readMedia } from '../../storage/decks/media';
import type { MediaRow } from '../../importing/rows';

export type MediaSource = (id: string) => Promise<MediaRow | undefined>;

const KEY = Symbol('media source');
const PLAYABLE = /^(?:image\/(?:png|jpeg|gif|webp|avif|bmp)|(?:audio|video)\/[\w.-]+)$/;

/** For cards whose files are not stored yet, as in the preview of an import. */
export function provideMediaSource(source: MediaSource): void {
  setContext(KEY, source);
}

export function mediaSource(): MediaSource {
  return getContext<MediaSource | undefined>(KEY) ?? readMedia;
}

/** A blob address has the app's origin, so a file that could be opened as a page never gets one. */
export async function mediaAddress({ type, bytes }: MediaRow): Promise<string> {
  if (type !== 'image/svg+xml') {
    const safeType = PLAYABLE.test(type) ? type : 'application/octet-stream';
    return URL.createObjectURL(new Blob([bytes], { type: safeType }));
  }
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as string);
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(new Blob([bytes], { type }));
  });
}
