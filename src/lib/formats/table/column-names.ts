import type { ColumnRole } from '../read-options';

/** `word` is a front unless a column says so outright; `extra` joins the back. */
export type ColumnName = ColumnRole | 'word' | 'extra';

const NAMES: Record<ColumnName, string> = {
  front: `front question questions prompt term terms sidea side1 frage vorderseite begriff recto pregunta
    anverso frente pergunta domanda fronte vraag pytanie вопрос термин 問題 質問 表面 问题 正面 질문 앞면`,
  back: `back answer answers response definition definitions meaning meanings translation solution
    correctanswer correctoption sideb side2 antwort rückseite bedeutung übersetzung verso réponse définition traduction
    respuesta reverso definición traducción resposta risposta retro antwoord odpowiedź ответ перевод
    определение 答え 解答 裏面 意味 答案 背面 释义 정답 뒷면`,
  tags: 'tags tag category categories topic topics subject chapter lesson labels kategorie',
  deck: 'deck deckname',
  id: 'id guid uuid cardid noteid',
  notetype: 'notetype',
  ignore: '# no nr number index row outlives date created modified due status difficulty',
  word: `word words expression phrase vocab vocabulary sentence text cloze concept name title keyword kanji
    hanzi character simplified country command acronym verb infinitive wort mot palabra слово 単語 单词
    english german french spanish italian portuguese dutch swedish norwegian danish finnish polish czech
    russian ukrainian greek latin turkish arabic hebrew persian hindi chinese mandarin japanese korean
    vietnamese thai indonesian deutsch englisch français anglais español inglés italiano português
    en de fr es ja zh ko ru source field1`,
  extra: `extra backextra note notes example examples explanation hint reading pronunciation pinyin romaji
    kana hiragana furigana traditional description comment comments context code type level
    capital image audio ipa pos partofspeech gender target field2`,
};

const BY_NAME = new Map(
  Object.entries(NAMES).flatMap(([meaning, names]) =>
    names.split(/\s+/).map((name) => [name, meaning as ColumnName] as const),
  ),
);

/** For a column of multiple-choice options: its letter or number, or nothing if it holds them all. */
export function optionLabel(name: string): string | undefined {
  const match = /^(?:(?:option|choice)[ _-]?([a-h1-8])|([a-h])|options|choices)$/i.exec(name);
  return match ? (match[1] ?? match[2] ?? '').toUpperCase() : undefined;
}

/** What a cell would mean in a header row, in any case and with any punctuation. */
export function columnName(cell: string): ColumnName | undefined {
  if (cell.length > 40) return undefined;
  const spaced = cell.normalize('NFC').replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ');
  const words = spaced.toLowerCase().match(/[\p{L}\p{N}]+|^#$/gu) ?? [];
  const whole = BY_NAME.get(words.join(''));
  if (whole || words.length !== 2 || /[?.!]$/.test(cell)) return whole;
  // "Front text", "English meaning", "Question (French)".
  const parts = words.map((word) => (word.length > 2 ? BY_NAME.get(word) : undefined));
  if (words[0] === 'card' || words[1] === 'side') return parts[0] ?? parts[1];
  if (!parts.every(Boolean)) return undefined;
  if (parts.includes('extra')) return 'extra';
  return parts.find((part) => part !== 'word') ?? 'word';
}
