import { contentHash } from '../../hash';

export type NoteKind = keyof typeof KINDS;

const KINDS = {
  basic: {
    name: 'Outlives',
    fields: ['Front', 'Back'],
    front: '{{Front}}',
    back: '{{FrontSide}}<hr id=answer>{{Back}}',
  },
  /** `Back` is filled only where the back is more than the text with its gaps shown. */
  cloze: {
    name: 'Outlives cloze',
    fields: ['Text', 'Back'],
    front: '{{cloze:Text}}',
    back: '{{#Back}}{{Back}}{{/Back}}{{^Back}}{{cloze:Text}}{{/Back}}',
  },
};

export const EXPORT_CSS = `.card { font-family: system-ui, sans-serif; font-size: 17px; line-height: 1.5; }
pre, code { font-family: ui-monospace, monospace; font-variant-ligatures: none; }
pre { font-size: 13px; text-align: left; white-space: pre-wrap; }
pre.rustc { white-space: pre; overflow-x: auto; }
.cloze { font-weight: bold; color: #2563c9; }
.c-k { color: #8a35b8; }
.c-t, .c-m { color: #0b6a80; }
.c-s, .c-n { color: #2b7030; }
.c-l { color: #b04a00; }
.c-c { color: #666; }
.nightMode .cloze { color: #8ab4ff; }
.nightMode .c-k { color: #d6a2f5; }
.nightMode .c-t, .nightMode .c-m { color: #72cde0; }
.nightMode .c-s, .nightMode .c-n { color: #9bd49f; }
.nightMode .c-l { color: #ffb070; }
.nightMode .c-c { color: #aaa; }
`;

/** The same for the same text, so that a second export meets the first one's note types and decks. */
export function numberFor(text: string): number {
  return 2 ** 32 + parseInt(contentHash(text).slice(0, 10), 16);
}

/** A note type as schema 11 stores it. */
export function noteTypeRecord(
  kind: NoteKind,
  deckStyle: string,
): { id: number } & Record<string, unknown> {
  const { name, fields, front, back } = KINDS[kind];
  return {
    id: numberFor(kind + deckStyle),
    name: deckStyle ? `${name} ${contentHash(deckStyle).slice(0, 6)}` : name,
    type: { basic: 0, cloze: 1 }[kind],
    mod: 0,
    usn: 0,
    sortf: 0,
    did: null,
    css: EXPORT_CSS + deckStyle,
    flds: fields.map((field, ord) => ({
      name: field,
      ord,
      sticky: false,
      rtl: false,
      font: 'Arial',
      size: 20,
    })),
    tmpls: [{ name: 'Card', ord: 0, qfmt: front, afmt: back, bqfmt: '', bafmt: '', did: null }],
    req: [[0, 'any', [0]]],
  };
}
