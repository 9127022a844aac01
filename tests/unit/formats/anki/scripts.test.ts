import { describe, expect, test } from 'vitest';
import { noteFields } from '$lib/formats/anki/export/note-fields';
import { cardSides } from '$lib/formats/anki/templates/card-sides';
import { compileNoteType } from '$lib/formats/anki/templates/note-type';
import { words } from '../../../support/anki';
import { cardsOf, misread } from '../../../support/text-files';

function sides({
  front,
  back = '{{FrontSide}}<hr id=answer>{{Back}}',
  css = '',
  fields = ['Q', 'A', 'H'],
  isCloze = false,
  ordinal = 0,
}) {
  const templates = [{ name: 'Card', front, back }];
  const type = compileNoteType({
    name: 'Type',
    isCloze,
    css,
    fields: ['Front', 'Back', 'Hint'],
    templates,
  });
  const card = cardSides({ guid: 'a', type, fields, tags: [] }, type.templates[0], {
    id: 1,
    ordinal,
    deckName: '',
  });
  return { ...card, isRewritten: type.templates[0].isRewritten };
}
const script = (code) => `<script>${code}</script>`;

describe('speech', () => {
  test('shows neither its tag nor its words, and goes back to Anki as it came', async () => {
    const [card] = await cardsOf(misread('anki-tts-tag.apkg'));
    expect(words(card.front.html)).toBe('What do you hear?');
    expect(card.front.html).toContain('<data class="speech" lang="de-DE" value="Apfel">');
    expect(noteFields(card, () => undefined).fields[0]).toContain(
      '[anki:tts lang=de_DE]Apfel[/anki:tts]',
    );
  });

  test('alone is a whole front, and never says a gap', () => {
    const card = sides({
      front: '{{tts en_US voices=A:cloze:Front}}',
      back: '{{cloze:Front}}',
      fields: ['<b>"It"</b> {{c1::moves}}'],
      isCloze: true,
    });
    expect(card).toMatchObject({
      front: '<data class="speech" lang="en-US" value="&quot;It&quot; …"></data>',
    });
  });
});

describe("Anki's image occlusion", () => {
  const occlusion = (shapes, ordinal = 0) =>
    sides({
      front: '{{cloze:Front}}',
      fields: [
        shapes.map((shape) => `{{${shape.replace('::', '::image-occlusion:')}}}`).join('<br>'),
        '<img src="a.png">',
        'Parts',
        'Extra',
        'Private',
      ],
      isCloze: true,
      ordinal,
    });
  const RECT = 'c1::rect:left=.1:top=.2:width=.3:height=.4';

  test('masks the other shapes only where the note says so', () => {
    const ellipse = 'c2::ellipse:left=.5:top=.5:rx=.1:ry=.2';
    expect(occlusion([RECT, ellipse]).front).not.toContain('<ellipse');
    const { front, back } = occlusion([RECT, `${ellipse}:oi=1`]);
    for (const side of [front, back])
      expect(side).toContain(
        '<g fill="#ffeba2" stroke="#212121"><ellipse cx="60%" cy="70%" rx="10%" ry="20%">',
      );
    expect([words(front), words(back)]).toEqual(['Parts', 'Parts Extra']);
  });

  test('draws moved polygons, turned shapes and labels', () => {
    const { front } = occlusion([
      `${RECT}:angle=2500`,
      'c1::polygon:left=.5:top=.5:points=.1,.1 .3,.1 .2,.4',
      'c0::text:left=0:top=0:text=a\\:b &lt;i&gt;',
    ]);
    expect(front).toContain('transform-origin:10% 20%;transform:rotate(0.25turn)');
    expect(front).toContain('points="0.5000,0.5000 0.7000,0.5000 0.6000,0.8000"');
    expect(front).toContain('>a:b &lt;i&gt;</text>');
  });

  test.each([
    'c1::star:left=.1:top=.1',
    'c1::rect:left=40:top=9:width=5:height=5',
    'c1::rect:left=.1:top=x',
    'c2::rect:left=0:top=0:width=1:height=1',
  ])('reports %s rather than show the picture bare', (shape) =>
    expect(occlusion([shape]).fault).toContain('cannot be drawn'),
  );
});

describe('a card that counts on a script', () => {
  test.each([
    [
      '<div id="q">{{Front}}</div>',
      '#q { visibility: hidden }',
      'var q = document.getElementById("q");\nq.style.visibility = "visible"',
    ],
    ['<div class="q" style="display:none">{{Front}}</div>', '', '$(".q").show()'],
    [
      '<div class="q" hidden>{{Front}}</div>',
      '',
      'document.querySelectorAll(".q").forEach((e) => { e.hidden = false; })',
    ],
  ])('shows what it would have shown: %s', (html, css, code) => {
    const { front } = sides({ front: html + script(code), css });
    expect(front).toMatch(
      /^<div (id|class)="q" style="[^"]*visibility:visible!important[^"]*">Q<\/div>$/,
    );
  });

  test('shows an answer that waits behind a button', () => {
    const back = `<a onclick="document.getElementById('a').style.display='block'">Show</a><p id="a">{{Back}}</p>`;
    expect(sides({ front: '{{Front}}', back, css: '#a{display:none}' }).back).toContain(
      'display:revert!important">A',
    );
  });

  test('keeps an answer hidden that waits on the front', () => {
    const front = `{{Front}}<p id="a" style="display:none">{{Back}}</p>${script('function f() { $("#a").show() }')}`;
    expect(sides({ front }).front).toBe('Q<p id="a" style="display:none">A</p>');
  });

  test.each([
    'document.getElementById("a").style.display = "none"',
    'const a = document.querySelector("#a"); a.textContent = "___"',
  ])('does not give away an answer that it would have hidden: %s', (code) => {
    const { front, back } = sides({ front: `{{Front}} <p id="a">{{Back}}</p>${script(code)}` });
    expect([words(front), words(back)]).toEqual(['Q', 'A']);
  });

  test('folds a hint that it would have hidden', () => {
    const { front } = sides({
      front: `{{Front}}<p id="h">{{Hint}}</p>${script('$("#h").hide()')}`,
    });
    expect(front).toBe('Q<details><p id="h">H</p></details>');
  });

  test('hides the gaps that it would have hidden', () => {
    const card = sides({
      front: `{{Front}}${script('hideGaps()')}`,
      back: '{{cloze:Front}}',
      fields: ['It {{c1::moves}}'],
      isCloze: true,
    });
    expect([words(card.front), words(card.back)]).toEqual(['It [...]', 'It moves']);
  });

  test('shows the fields that only it would have read', () => {
    const drawn = (field) =>
      `<p id="out">Loading</p><div hidden id="in">{{${field}}}</div>${script('draw()')}`;
    const whole = sides({ front: drawn('Front'), back: drawn('Back') });
    expect([words(whole.front), words(whole.back)]).toEqual(['Q', 'A H']);
    expect(
      sides({
        front: '{{Front}}',
        back: `{{Front}}<hr id=answer>Answer:${script('say("{{Back}}")')}`,
      }).back,
    ).toBe('Answer:<div>A</div>');
  });

  test('in another file shows its fields too', () => {
    const front = '<p>Loading</p><p hidden>{{Front}}</p><script src="_draw.js"></script>';
    expect(words(sides({ front }).front)).toBe('Q');
  });

  test('leaves alone what CSS shows by itself', () => {
    const back = `<div class="flipped"><p class="a">{{Back}}</p></div>${script('count()')}`;
    const css = '.a { display: none } .flipped .a { display: block }';
    expect(words(sides({ front: '{{Front}}', back, css }).back)).toBe('A');
  });

  test('keeps a question that it would have rewritten, and is reported', () => {
    const front = `<p id="q">{{Front}}</p>{{Tags}}${script('$("#q").html(render())')}`;
    const card = sides({ front, back: '{{FrontSide}}<hr id=answer>{{Front}}{{Back}}' });
    expect([words(card.front), card.isRewritten]).toEqual(['Q', true]);
  });
});
