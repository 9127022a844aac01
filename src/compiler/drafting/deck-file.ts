import { stringify } from 'yaml';
import type { Edition } from '../../lib/cards/card';
import { programsOf } from '../../lib/cards/kinds';
import { cratesUsed } from '../../lib/cards/typed/syntax';
import { takeMedia } from '../../lib/formats/markdown-deck/embedded-media';
import { ALLOWED_CRATES, readFrontMatter } from '../../lib/formats/markdown-deck/front-matter';
import { parseDeck } from '../../lib/formats/markdown-deck/parse-deck';
import { deckSlug, fileStem } from '../../lib/formats/slug';
import { CommandError } from '../command-error';
import type { Destination } from './drafter';

/** A deck to which drafts are added. */
export interface DeckFile extends Destination {
  /** Its text with these cards too. All that it had stays, byte for byte. */
  withCards(cards: string[]): string;
}

export function newDeck(name: string, edition: Edition): DeckFile {
  const withCards = (cards: string[]): string => {
    const programs = parseDeck(cards.join('\n'), name).deck.cards.flatMap(programsOf);
    const crates = new Set(programs.flatMap(({ text }) => cratesUsed(text, ALLOWED_CRATES)));
    const frontMatter = {
      id: deckSlug(fileStem(name)),
      title: fileStem(name),
      edition: edition === '2024' ? undefined : edition,
      crates: crates.size > 0 ? [...crates] : undefined,
    };
    return [`---\n${stringify(frontMatter, { schema: 'failsafe' })}---\n`, ...cards].join('\n');
  };
  return { edition, crates: ALLOWED_CRATES, ids: [], programs: [], withCards };
}

export function existingDeck(name: string, text: string): DeckFile {
  const { deck, source, lines, problems } = parseDeck(text, name);
  const [problem] = problems.filter(({ message }) => !message.startsWith('the deck has no cards'));
  if (problem)
    throw new CommandError(
      `${name}:${problem.line}: ${problem.message}\nMend the deck first. Nothing was added.`,
    );
  const { edition } = readFrontMatter(source.split('\n'), name, () => {});

  // Pictures and sounds must stay at the end of the file.
  const own = text.split(/(?<=\n)/);
  const beforeMedia = [...own];
  takeMedia(beforeMedia, () => {});
  const [head, media] = [beforeMedia.join(''), own.slice(beforeMedia.length).join('')];
  const withCards = (cards: string[]): string => {
    const gap = /\n\r?\n$/.test(head) ? '' : head.endsWith('\n') ? '\n' : '\n\n';
    const added = `${gap}${cards.join('\n')}${media && '\n'}`;
    return head + (text.includes('\r\n') ? added.replaceAll('\n', '\r\n') : added) + media;
  };
  const programs = deck.cards.flatMap(programsOf).filter(({ claim }) => claim);
  return { edition, crates: deck.crates, ids: [...lines.keys()], programs, withCards };
}
