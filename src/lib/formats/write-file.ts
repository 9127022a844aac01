import { uniqueIds } from './derived-id';
import type { Export } from './contents';
import { deckSlug } from './slug';

export interface WrittenFile {
  bytes: Uint8Array;
  fileName: string;
  type: string;
}

export interface ExportFormat {
  /** For the learner. */
  name: string;
  type: string;
  /** A file of this format holds one deck, so several decks make several files. */
  oneDeck?: boolean;
  load: () => Promise<(content: Export) => Uint8Array | Promise<Uint8Array>>;
}

/** By file extension. */
export const EXPORT_FORMATS: Record<string, ExportFormat> = {
  md: {
    name: 'Markdown',
    type: 'text/markdown',
    oneDeck: true,
    load: async () => (await import('./markdown-deck/write-deck')).writeMarkdownDeck,
  },
  csv: {
    name: 'CSV',
    type: 'text/csv',
    load: async () => (await import('./table/write-csv')).writeCsv,
  },
  apkg: {
    name: 'Anki package',
    type: 'application/octet-stream',
    load: async () => (await import('./anki/export/write-package')).writePackage,
  },
};

/** One file, or one for each deck where the format holds no more. */
export async function writeFiles(extension: string, content: Export): Promise<WrittenFile[]> {
  const { type, oneDeck, load } = EXPORT_FORMATS[extension];
  const write = await load();
  const groups = oneDeck ? content.decks.map((deck) => [deck]) : [content.decks];
  const files: WrittenFile[] = [];
  const unique = uniqueIds();
  for (const decks of groups) {
    const stem = decks.length === 1 ? deckSlug(decks[0].title) : 'decks';
    const bytes = await write({ ...content, decks });
    files.push({ bytes, fileName: `${unique(stem)}.${extension}`, type });
  }
  return files;
}
