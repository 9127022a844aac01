import { unzipSync, zipSync } from 'fflate';
import { beforeAll, describe, expect, test } from 'vitest';
import { GRADES } from '$lib/cards/answer';
import { cardIdFor } from '$lib/formats/anki/ids';
import { readFile } from '$lib/formats/read-file';
import { plainText } from '$lib/rendering/plain-text';
import { cardsOf, expected, readSample, sample, scheduleOf, words } from '../../../support/anki';

/** Anki no longer writes its first generation, which differs only in the collection's name. */
function firstGeneration() {
  const { meta, 'collection.anki21': collection, ...rest } = unzipSync(sample('legacy.apkg'));
  return zipSync({ ...rest, 'collection.anki2': collection });
}

/** Anki leaves sounds, type-in boxes and maths for its own screen to fill in. */
const ankiWords = (html) =>
  words(html.replace(/\[anki:play:\w:\d+\]|\[\[type:\w+\]\]|\\[([].*?\\[)\]]/g, ''));
const ourWords = (html) => words(html.replace(/<math.*?<\/math>/gs, ''));
const isOcclusion = (card) => card.noteType === 'Image Occlusion';

describe.each([
  ['modern.apkg', () => sample('modern.apkg')],
  ['legacy.apkg', () => sample('legacy.apkg')],
  ['modern.colpkg', () => sample('modern.colpkg')],
  ['legacy.colpkg', () => sample('legacy.colpkg')],
  ['the first generation', firstGeneration],
])('%s', (_, bytes) => {
  let reading, pairs;
  const withFront = (text) =>
    cardsOf(reading).find(({ front }) => words(front.html).includes(text));

  beforeAll(async () => {
    reading = await readFile(bytes(), 'any name.txt');
    const byId = new Map(cardsOf(reading).map((card) => [card.id, card]));
    pairs = expected.cards.map((anki) => [byId.get(cardIdFor(anki.guid, anki.ordinal)), anki]);
  });

  test("has Anki's cards in their home decks, with their tags", () => {
    expect(cardsOf(reading)).toHaveLength(expected.cards.length);
    for (const [ours, anki] of pairs)
      expect([ours.deck.title, ours.tags ?? []]).toEqual([anki.deck, anki.tags]);
    expect(reading.decks[0]).toMatchObject({ title: 'Rust', description: 'Cards about Rust.' });
  });

  test('shows the fronts and backs that Anki renders', () => {
    for (const [ours, anki] of pairs.filter(([, anki]) => !isOcclusion(anki))) {
      const answer = anki.back.split('<hr id=answer>').at(-1).replace('[[type:Back]]', 'move');
      expect(ours.kind).toBe(anki.noteType === 'Cloze' ? 'cloze' : 'basic');
      expect(ourWords(ours.front.html)).toBe(ankiWords(anki.front));
      expect(ourWords(ours.back.html)).toBe(ankiWords(answer));
    }
  });

  test('keeps Rust to the letter, in colour', () => {
    const [ours, anki] = pairs.find(([, { front }]) => front.includes('macro_rules!'));
    expect(plainText(ours.front.html)).toBe(plainText(anki.front));
    expect(plainText(ours.front.html)).toContain("struct Foo<'a, T> {\n    items: &'a [u8],");
    expect(ours.front.html).toContain('<span class="c-k">struct</span>');
  });

  test('links pictures and sounds, and draws maths', () => {
    const { 'red box é.png': picture, 'silence.wav': sound } = expected.media;
    expect(Object.fromEntries(reading.media.map(({ id, type }) => [id, type]))).toEqual({
      [picture]: 'image/png',
      [sound]: 'audio/wav',
    });
    expect(withFront('Which colour').front.html).toContain(`<img src="media:${picture}">`);
    expect(withFront('Which colour').back.html).toContain(`<audio controls src="media:${sound}">`);
    expect(withFront('How many').front.html).toMatch(/<msup><mn>2<\/mn><mn[^>]*>8<\/mn><\/msup>/);
  });

  test("keeps a note type's own CSS once, and leaves out Anki's stock CSS", () => {
    expect(withFront('E0499').deck.style.match(/color: green/g)).toHaveLength(1);
    expect(withFront('E0499').front.html).not.toContain('green');
    expect(withFront('Box<T>').deck.style).toBeUndefined();
  });

  test('draws the mask of an image occlusion, and leaves nothing out', () => {
    const { front, back } = withFront('A masked box');
    const mask = '<rect x="10%" y="10%" width="50%" height="50%">';
    expect(front.html).toMatch(new RegExp(`src="media:.*<g fill="#ff8e8e"[^>]*>${mask}`));
    expect(back.html).toMatch(new RegExp(`<g fill="none"[^>]*>${mask}`));
    expect(reading.skipped).toEqual([]);
  });

  test("has Anki's reviews", () => {
    for (const [ours, anki] of pairs) {
      const reviews = reading.history
        .filter(({ cardKey, type }) => cardKey === ours.key && type === 'review')
        .map(({ atMs, grade, tookMs }) => ({ atMs, button: GRADES.indexOf(grade) + 1, tookMs }));
      expect(reviews).toEqual(anki.reviews);
    }
  });

  test("replays to Anki's phases, due dates and suspensions", () => {
    expect(new Set(expected.cards.map(({ phase }) => phase)).size).toBe(4);
    for (const [ours, anki] of pairs) {
      expect(scheduleOf([...reading.history, ...reading.suspensions], ours.key)).toMatchObject({
        phase: anki.phase,
        due: anki.due,
        suspended: anki.suspended,
      });
    }
  });
});

test('every kind of package gives the same keys and log entries, each time', async () => {
  const identities = async (name) => {
    const reading = await readSample(name);
    const ids = [...reading.history, ...reading.suspensions].map(({ id }) => id);
    expect(new Set(ids).size).toBe(ids.length);
    return [cardsOf(reading).map(({ key }) => key), ids];
  };
  const first = await identities('modern.apkg');
  for (const name of ['modern.apkg', 'legacy.apkg', 'modern.colpkg'])
    expect(await identities(name)).toEqual(first);
});

test('an edited note changes its card and no key', async () => {
  const before = cardsOf(await readSample('modern.apkg'));
  const edited = await readSample('edited-without-history.apkg');
  const after = new Map(cardsOf(edited).map((card) => [card.key, card.front.html]));
  expect([...after.keys()].sort()).toEqual(before.map(({ key }) => key).sort());
  const changed = before.filter(({ key, front }) => after.get(key) !== front.html);
  expect(changed.map(({ key }) => words(after.get(key)))).toEqual([
    "Which lifetimes does 'static outlive?",
  ]);
  expect(edited.history).toEqual([]);
});

test('keys never change, since progress is stored under them', async () => {
  // The hashes are `printf rust | sha256sum` and `printf sample/0 | sha256sum`.
  expect(cardsOf(await readSample('modern.apkg'))[0].key).toBe('rust-521fe5/f4d494f08882-1');
});

test('progress rises to 1', async () => {
  const steps = [];
  await readFile(sample('modern.apkg'), 'a.apkg', { onProgress: (done) => steps.push(done) });
  expect(steps).toEqual(steps.toSorted((a, b) => a - b));
  expect([steps[0] < 0.5, steps.at(-1)]).toEqual([true, 1]);
});
