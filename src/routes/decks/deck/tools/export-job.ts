import { writeFiles, type WrittenFile } from '$lib/formats/write-file';
import { readDeckExport } from '$lib/storage/decks/deck-export';

export interface Exported {
  file: WrittenFile;
  /** Pictures and sounds that the format has no room for. */
  mediaLeftOut: number;
}

/** What the files worker does for an export. */
export const exportJob = {
  async write({ deckId, extension }: { deckId: string; extension: string }): Promise<Exported> {
    const isPackage = extension === 'apkg';
    const { mediaCount, ...content } = await readDeckExport(deckId, isPackage);
    const [file] = await writeFiles(extension, content);
    return { file, mediaLeftOut: isPackage ? 0 : mediaCount };
  },
};
