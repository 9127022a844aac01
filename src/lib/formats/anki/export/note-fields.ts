import type { Card, CardKind, CardOf } from '../../../cards/card';
import { clozeSide } from '../templates/cloze';
import { SPEECH, speechTag } from '../templates/speech';
import { plainText } from '../../../rendering/plain-text';
import { clozeMarkup } from './cloze-markup';
import type { NoteKind } from './note-types';
import { choiceSides, compilesSides, fixSides } from './static-sides';
import { twoSides, type Sides } from '../../../rendering/kinds';

interface Kind<Some extends Card> {
  sides(card: Some): Sides;
  hasGaps?: true;
}

const KINDS: { [Name in CardKind]: Kind<CardOf<Name>> } = {
  basic: { sides: twoSides },
  cloze: { sides: twoSides, hasGaps: true },
  choice: { sides: choiceSides },
  compiles: { sides: compilesSides },
  fix: { sides: fixSides },
};

/** Gives the name in the package of the file with an id, or nothing where there is no such file. */
export type NameMedia = (id: string) => string | undefined;

const FORMULA =
  /<math\b([^<>]*)>(?:(?!<math\b).)*?<annotation encoding="application\/x-tex">([^<]*)<\/annotation><\/semantics><\/math>/gs;
const PLAYER = /<(audio|video) controls src="media:([\w-]+)"><\/\1>/g;
const SOURCE = /(?<=\ssrc=["'])media:([\w-]+)/g;

/** The two fields of a card's note, in Anki's own notation for gaps, maths and media. */
export function noteFields(
  card: Card,
  nameMedia: NameMedia,
): { kind: NoteKind; fields: [string, string] } {
  const kind: Kind<Card> = KINDS[card.kind];
  const sides = kind.sides(card);
  const [front, back] = [sides.front, sides.back].map((html) => inAnkiNotation(html, nameMedia));
  const text = kind.hasGaps ? clozeMarkup(front, back) : null;
  // Anki makes no card of an empty front.
  if (text === null) return { kind: 'basic', fields: [front.trim() ? front : '&nbsp;', back] };
  const saysMore =
    plainText(clozeSide(text, 1, 'back')) !== plainText(back) ||
    mediaCount(back) > mediaCount(text);
  return { kind: 'cloze', fields: [text, saysMore ? back : ''] };
}

function inAnkiNotation(html: string, nameMedia: NameMedia): string {
  return (
    html
      .replace(FORMULA, (_, attributes: string, tex: string) =>
        attributes.includes('display="block"') ? `\\[${tex}\\]` : `\\(${tex}\\)`,
      )
      .replace(SPEECH, (_, lang: string, text: string) => speechTag(lang, text))
      .replace(PLAYER, (whole, _, id: string) => {
        const name = nameMedia(id);
        return name ? `[sound:${name}]` : whole;
      })
      .replace(SOURCE, (whole, id: string) => nameMedia(id) ?? whole)
      // Anki would take the first for the end of the field.
      // eslint-disable-next-line no-control-regex
      .replace(/[\x1f\0]/g, '')
  );
}

function mediaCount(html: string): number {
  return html.match(/\ssrc=|\[sound:/g)?.length ?? 0;
}
