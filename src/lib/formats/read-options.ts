/** The encodings that a learner can choose, by their `TextDecoder` labels. */
export const ENCODINGS = {
  'utf-8': 'UTF-8',
  'utf-16le': 'UTF-16',
  'utf-16be': 'UTF-16, big-endian',
  'windows-1252': 'Western European (Windows-1252)',
  'windows-1250': 'Central European (Windows-1250)',
  'windows-1251': 'Cyrillic (Windows-1251)',
  'windows-1253': 'Greek (Windows-1253)',
  'windows-1254': 'Turkish (Windows-1254)',
  'windows-1255': 'Hebrew (Windows-1255)',
  'windows-1256': 'Arabic (Windows-1256)',
  'windows-1257': 'Baltic (Windows-1257)',
  'windows-1258': 'Vietnamese (Windows-1258)',
  'windows-874': 'Thai (Windows-874)',
  shift_jis: 'Japanese (Shift JIS)',
  gb18030: 'Simplified Chinese (GBK)',
  big5: 'Traditional Chinese (Big5)',
  'euc-kr': 'Korean (Windows-949)',
  macintosh: 'Western European (Mac)',
} as const;
export type Encoding = keyof typeof ENCODINGS;

export const SEPARATORS = {
  tab: '\t',
  comma: ',',
  semicolon: ';',
  pipe: '|',
  colon: ':',
  space: ' ',
  dash: ' - ',
} as const;
export type Separator = keyof typeof SEPARATORS;

/** Several columns may be `front`, `back` or `tags`; they are joined in order. */
export const COLUMN_ROLES = ['front', 'back', 'tags', 'deck', 'id', 'notetype', 'ignore'] as const;
export type ColumnRole = (typeof COLUMN_ROLES)[number];

/** How a table of text is laid out. */
export interface TableLayout {
  /** Absent for a spreadsheet, and where `betweenSides` is none of these. */
  separator?: Separator;
  /** Quizlet's way: two sides, no quoting, and a line without a separator continues the back. */
  quizlet?: boolean;
  /** Any text, for a list in Quizlet's way. */
  betweenSides?: string;
  betweenCards?: string;
  /** Whether the first row names the columns. */
  header: boolean;
  columns: ColumnRole[];
  html: boolean;
}

/** As Quizlet lets one type them: `\n` is a line break and `\t` a tab. */
export function typedMark(typed: string): string {
  return typed.replaceAll('\\n', '\n').replaceAll('\\t', '\t');
}

/** Whether the learner has said how a table is laid out. */
export function setsLayout(choices: Choices): boolean {
  return (
    setsSeparators(choices) || (choices.columns ?? choices.header ?? choices.quizlet) !== undefined
  );
}

export function setsSeparators({
  separator,
  betweenSides,
  betweenCards,
  quizlet,
}: Choices): boolean {
  return Boolean(separator || betweenSides || betweenCards || quizlet);
}

/** What the learner may choose. Whatever is left out is detected. */
export interface Choices extends Partial<TableLayout> {
  encoding?: Encoding;
}

export interface ReadOptions extends Choices {
  /** The hour at which the study day turns, for imported history. */
  rolloverHour?: number;
  /** From 0 to 1. */
  onProgress?: (done: number) => void;
}
