import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { indentOnInput, indentUnit, LRLanguage } from '@codemirror/language';
import { ChangeSet, StateField, type Extension } from '@codemirror/state';
import { Decoration, EditorView, keymap, type DecorationSet } from '@codemirror/view';
import { parser } from '@lezer/rust';
import { diffWordsWithSpace } from 'diff/lib/diff/word.js';
import { asProgram, parses } from '../../cards/typed/syntax';
import { highlightRust } from '../../rendering/highlight';
import type { Piece } from '../code/code-lines';
import { straight } from './straight';

const rust = LRLanguage.define({ parser, languageData: { indentOnInput: /^\s*[})\]]$/ } });

/** The same colours as wherever else a program is shown. */
const colours = EditorView.decorations.compute(['doc'], ({ doc }) =>
  Decoration.set(
    Array.from(highlightRust(doc.toString()).colours.matchAll(/(\w)\1*/g), (run) =>
      Decoration.mark({ class: `c-${run[1]}` }).range(run.index, run.index + run[0].length),
    ),
  ),
);

const straightQuotes = [
  EditorView.inputHandler.of((view, from, to, text) => {
    const insert = straight(text);
    if (insert === text) return false;
    const selection = { anchor: from + insert.length };
    view.dispatch({ changes: { from, to, insert }, selection, userEvent: 'input.type' });
    return true;
  }),
  // In pasted code that parses, a curly quote is inside a string or a comment, and is meant.
  EditorView.clipboardInputFilter.of((pasted, { doc }) => {
    const text = parses(pasted) ? pasted : straight(pasted);
    return doc.length === 0 ? asProgram(text.trimEnd()) : text;
  }),
];

export function rustEditing(onrun: () => void): Extension {
  return [
    rust,
    colours,
    straightQuotes,
    history(),
    indentUnit.of('    '),
    indentOnInput(),
    EditorView.lineWrapping,
    keymap.of([
      { key: 'Mod-Enter', run: () => (onrun(), true) },
      // Escape closes the sheet.
      ...defaultKeymap.filter(({ key }) => key !== 'Escape'),
      ...historyKeymap,
    ]),
  ];
}

interface Range {
  from: number;
  to: number;
}

/** Marks a puzzle's slots, which stretch with what is typed in them. */
export function slotMarks(template: Piece[]): Extension {
  const start = template.map(({ text }) => text).join('');
  let offset = 0;
  const slots = template.flatMap(({ text, slot }) => {
    const range = { from: offset, to: (offset += text.length) };
    return slot === undefined ? [] : range;
  });
  const moved = (ranges: Range[], changes: ChangeSet): Range[] =>
    ranges.map(({ from, to }) => ({ from: changes.mapPos(from, -1), to: changes.mapPos(to, 1) }));
  const found = (text: string): Range[] => moved(slots, changesBetween(start, text));
  return StateField.define<Range[]>({
    create: ({ doc }) => found(doc.toString()),
    update: (ranges, { changes, newDoc, docChanged, startState }) => {
      if (!docChanged) return ranges;
      const isWhollyNew = changes.touchesRange(0) && changes.touchesRange(startState.doc.length);
      return isWhollyNew || newDoc.toString() === start
        ? found(newDoc.toString())
        : moved(ranges, changes);
    },
    provide: (field) => EditorView.outerDecorations.from(field, drawn),
  });
}

function drawn(ranges: Range[]): DecorationSet {
  // An empty slot is shown by a mark on the character after it.
  const marks = ranges.map(({ from, to }) =>
    Decoration.mark({ class: to > from ? 'slot' : 'after-slot' }).range(
      from,
      Math.max(to, from + 1),
    ),
  );
  return Decoration.set(marks, true);
}

function changesBetween(before: string, after: string): ChangeSet {
  let at = 0;
  const changes = diffWordsWithSpace(before, after).flatMap(({ added, removed, value }) => {
    if (added) return { from: at, insert: value };
    const range = { from: at, to: (at += value.length) };
    return removed ? range : [];
  });
  return ChangeSet.of(changes, before.length);
}
