import { writeFileSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { GRADES } from '$lib/cards/answer';
import { samplePrograms } from '$lib/cards/compiles/scenes';
import { attemptCode, recommendedAttempt } from '$lib/cards/fix/attempt';
import { guidFor } from '$lib/formats/anki/ids';
import { writeFiles } from '$lib/formats/write-file';
import { plainText } from '$lib/rendering/plain-text';
import { liveReviews } from '$lib/scheduling/log';
import { MemoryModel } from '$lib/scheduling/memory-model';
import { replay } from '$lib/scheduling/replay';
import { DEFAULT_SETTINGS } from '$lib/scheduling/settings';
import { DAY_MS } from '$lib/scheduling/study-day';
import { runWithAnki } from '../../scripts/anki/python';
import { cardsOf, scheduleOf, words } from '../support/anki';
import { exportedSample } from '../support/anki-export';

const PACKAGE = '.cache/anki-samples/exported.apkg';
const LATER = '.cache/anki-samples/exported-otherwise.apkg';
let exported, anki, pairs;
const openInAnki = (...paths) => JSON.parse(runWithAnki('describe.py', paths));
const ofKind = (...kinds) => pairs.filter(([ours]) => kinds.includes(ours.kind));
const answerOf = ({ back }) => back.split('<hr id=answer>').at(-1);

beforeAll(async () => {
  exported = await exportedSample();
  writeFileSync(PACKAGE, exported.bytes);
  anki = openInAnki(PACKAGE);
  const byGuid = new Map(anki.cards.map((card) => [card.guid, card]));
  pairs = cardsOf(exported).map((card) => [card, byGuid.get(guidFor(card.key))]);
});

test('Anki finds every card of the five kinds in its deck, and nothing to mend', () => {
  expect(new Set(pairs.map(([ours]) => ours.kind)).size).toBe(5);
  expect(anki.cards).toHaveLength(pairs.length);
  expect(anki).toMatchObject({ missingMedia: [], emptyCards: 0, problems: '' });
  for (const [ours, theirs] of pairs) {
    expect(theirs.deck).toBe(ours.deck.title);
    expect(theirs.tags).toEqual((ours.tags ?? []).map((tag) => tag.replace(' ', '_')).sort());
  }
});

test('Anki renders the same basic and cloze cards', () => {
  const ourWords = (html) => words(html.replace(/<math.*?<\/math>/gs, ''));
  const ankiWords = (html) => words(html.replace(/\[anki:play:\w:\d+\]|\\[([].*?\\[)\]]/g, ''));
  for (const [ours, theirs] of ofKind('basic', 'cloze')) {
    expect(ankiWords(theirs.front)).toBe(ourWords(ours.front.html));
    expect(ankiWords(answerOf(theirs))).toBe(ourWords(ours.back.html));
  }
  const unmarked = ofKind('cloze').filter(([, theirs]) => theirs.noteType !== 'Outlives cloze');
  const withText = unmarked.filter(([ours]) => !ours.front.html.includes('class="occlusion"'));
  expect(withText.map(([ours]) => ours.id)).toEqual(['unmarked-gap']);
});

test('Anki shows the sample programs, each with its own verdict, on the back only', () => {
  for (const [ours, theirs] of ofKind('compiles')) {
    const shown = [...theirs.front.matchAll(/Program (\d+), edition \d+:<\/p>(<pre>.*?<\/pre>)/gs)];
    expect(shown).toHaveLength(samplePrograms(ours).length);
    for (const [, number, code] of shown) {
      const { compiles } = ours.programs.find((each) => each.code.text.trim() === plainText(code));
      expect(answerOf(theirs)).toContain(
        `Program ${number} ${compiles ? 'compiles' : "doesn't compile"}`,
      );
    }
    expect(words(theirs.front)).not.toContain(words(ours.title.html));
  }
});

test('Anki shows the recommended fix, and the right options', () => {
  for (const [ours, theirs] of ofKind('fix')) {
    expect(plainText(theirs.front)).toContain('$1');
    expect(plainText(answerOf(theirs))).toContain(
      attemptCode(ours, recommendedAttempt(ours)).text.trim(),
    );
  }
  const [[, choice]] = ofKind('choice');
  expect(words(choice.front)).toContain('&mut T');
  expect(words(answerOf(choice))).toBe('&T A mutable borrow is unique.');
});

test('Anki has the media, and maths in its own notation', () => {
  expect(Object.values(anki.media).sort()).toEqual(exported.media.map(({ id }) => id).sort());
  const backs = anki.cards.map(({ back }) => back).join();
  expect(backs).toContain('Red [anki:play:a:0]');
  expect(backs).toContain('\\(2^8\\)<hr id=answer>\\[2^8 = 256 &lt; 300\\]');
});

test('Anki has the same reviews, phases, due dates and suspensions', () => {
  for (const [ours, theirs] of pairs) {
    const { phase, due, suspended } = scheduleOf(exported.log, ours.key);
    expect(theirs).toMatchObject({ phase, due, suspended });
    const reviews = liveReviews(exported.log.filter(({ cardKey }) => cardKey === ours.key));
    expect(theirs.reviews).toEqual(
      reviews.map(({ atMs, grade, tookMs }) => ({
        atMs: expect.closeTo(atMs, -1),
        button: GRADES.indexOf(grade) + 1,
        tookMs,
      })),
    );
  }
});

test('a second export adds no card and no review in Anki', async () => {
  const second = '.cache/anki-samples/exported-again.apkg';
  writeFileSync(second, (await exportedSample()).bytes);
  expect(openInAnki(PACKAGE, second).cards).toEqual(anki.cards);
});

test('Anki gives each studied card the chance of recall that we give it, under any weights', async () => {
  const steep = new MemoryModel(DEFAULT_SETTINGS).weights.with(20, 0.4);
  for (const weights of [null, steep]) {
    const settings = { ...DEFAULT_SETTINGS, weights };
    const [{ bytes }] = await writeFiles('apkg', { ...exported, settings });
    writeFileSync(LATER, bytes);
    const { recall } = openInAnki(LATER);
    const model = new MemoryModel(settings);
    const old = pairs.flatMap(([{ key }]) => {
      const { memory, lastReview } = replay(
        exported.log.filter(({ cardKey }) => cardKey === key),
        model,
      );
      const days = lastReview && (Date.now() - lastReview.atMs) / DAY_MS;
      return days > 100 ? { key, ours: model.retrievability(memory, days) } : [];
    });
    expect(old.length).toBeGreaterThan(1);
    for (const { key, ours } of old) expect(recall[guidFor(key)]).toBeCloseTo(ours, 2);
  }
});

test('Anki takes later progress only once the deck is deleted there, as the export says', async () => {
  const [{ bytes }] = await writeFiles('apkg', { ...exported, log: [] });
  writeFileSync(LATER, bytes);
  const reviews = ({ cards }) => cards.flatMap((card) => card.reviews).length;
  expect(reviews(openInAnki(LATER, PACKAGE))).toBe(0);
  expect(reviews(openInAnki(LATER, 'delete', PACKAGE))).toBe(reviews(anki));
});
