import { FormatError } from '../format-error';
import { checkCardCount, LIMITS } from '../limits';
import { SEPARATORS, type Choices, type Separator } from '../read-options';
import type { Ambiguity } from '../reading';
import type { Directives } from './directives';
import { guessSeparator, type SeparatorGuess } from './guess-separator';
import { LayoutError } from './layout-error';
import { signOfList, unusualMarks, type Marks } from './quizlet-marks';
import { quizletRows, separatorOf } from './quizlet-rows';
import { readRows, type Row } from './rows';
import { layOutRows, type Table } from './table-layout';

const MARK_NAMES = new Map([
  ['\t', 'a tab'],
  ['\n', 'a line break'],
  ['\n\n', 'a blank line'],
]);
const MARKDOWN_RULE = /^:?-{2,}:?$/;

/** Lays a text out as the learner chose, else as its directives say, else as it looks. */
export function layOutText(directives: Directives, choices: Choices): Table {
  const { isAnki, body, bodyLine } = directives;
  const asList = (marks: Marks, why?: string): Table => {
    const table = layOutRows(quizletRows(body, marks, bodyLine), directives, choices);
    const separator = separatorOf(marks.sides);
    const [betweenSides, betweenCards] = [marks.sides, marks.cards];
    Object.assign(table.layout, { separator, quizlet: true, betweenSides, betweenCards });
    if (why && choices.quizlet === undefined) table.ambiguities.unshift({ choice: 'quizlet', why });
    return table;
  };
  const chosenSides = choices.betweenSides || (choices.separator && SEPARATORS[choices.separator]);
  const mayBeList =
    choices.quizlet ?? (!isAnki && !directives.separator && (choices.columns?.length ?? 0) <= 2);
  const guessed = chosenSides ? undefined : guessSeparator(body);
  const tableMark = guessed ? SEPARATORS[guessed.separator] : undefined;
  const unusual = mayBeList ? unusualMarks(body, chosenSides ?? tableMark) : undefined;
  const fits = unusual && (!chosenSides || chosenSides === unusual.sides) ? unusual : undefined;
  if (choices.quizlet || choices.betweenSides || choices.betweenCards) {
    const sides = chosenSides || fits?.sides || tableMark || '\t';
    return asList({ sides, cards: choices.betweenCards || fits?.cards || '\n' });
  }
  if (fits) {
    const [sides, cards] = [fits.sides, fits.cards].map(
      (mark) => MARK_NAMES.get(mark) ?? JSON.stringify(mark),
    );
    return asList(
      fits,
      `The text was read as a Quizlet list, with ${sides} between sides and ${cards} between cards.`,
    );
  }

  const doubts: Ambiguity[] = [];
  const separator = choices.separator ?? findSeparator(directives, guessed ?? null, doubts);
  const all = allRows(directives, separator);
  const table = layOutRows(all, directives, choices, separator);
  const mark = SEPARATORS[separator];
  const sign = mayBeList && !table.layout.header && separator !== 'pipe' && signOfList(all, mark);
  if (sign && sign.isLikely) {
    const why = `${sign.why}, so the text was read as a Quizlet list: two sides, no quoting, and backs of several lines.`;
    const list = asList({ sides: mark, cards: '\n' }, why);
    return { ...list, ambiguities: [...doubts, ...list.ambiguities] };
  }
  if (sign) {
    const why = `${sign.why} and was left out. In a Quizlet list it would continue the back before it.`;
    doubts.push({ choice: 'quizlet', why });
  }
  return { ...table, ambiguities: [...doubts, ...table.ambiguities] };
}

function findSeparator(
  directives: Directives,
  guess: SeparatorGuess | null,
  ambiguities: Ambiguity[],
): Separator {
  const { body, isAnki, separator: stated } = directives;
  // A spreadsheet saves with its own separator, and leaves the header that names the old one.
  if (
    stated &&
    (body.includes(SEPARATORS[stated]) || (body.includes('{{c') && directives.roles.size === 0))
  )
    return stated;
  const { separator, rival } = guess ?? {
    separator: stated ?? (isAnki ? 'tab' : undefined),
  };
  if (!separator) {
    throw new LayoutError(
      'No cards were found in this text. Put one card on each line, with a tab, comma or semicolon between its front and back, or write each as a "Q:" line and an "A:" line. If it has other separators, name them.',
      { quizlet: true, betweenCards: '\n', header: false, html: false, columns: [], firstRows: [] },
    );
  }
  if (rival) {
    const why = `Both ${separator} and ${rival} could separate the columns. The ${separator} was used.`;
    ambiguities.push({ choice: 'separator', why });
  }
  return separator;
}

function allRows({ body, bodyLine }: Directives, separator: Separator): Row[] {
  const rows: Row[] = [];
  for (const row of readRows(body, separator, bodyLine)) {
    if (separator === 'pipe' && row.cells.every((cell) => !cell || MARKDOWN_RULE.test(cell)))
      continue;
    if (row.cells.findLastIndex(Boolean) >= LIMITS.columns)
      throw new FormatError(
        `Line ${row.line} has too many columns: the limit is ${LIMITS.columns}.`,
      );
    checkCardCount(rows.push(row) - 1);
  }
  return rows;
}
