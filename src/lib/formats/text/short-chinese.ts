/** Syllables that make up most Korean text, and a twentieth of its code page. */
const COMMON_HANGUL =
  '가각간감강개거것게결경계고공과관교구국그금기나남내너네년녕누는늘니다단당대더데도동되된두드들등라람랑래러레로론료를름리마만말면명모무문물미민바반발방밥버법변보본부분비사산상새생서선성세소속수습시식신실아안않야양어없에여연영예오와요용우운원위유으은을음의이인일있자작장재저적전정제조종주중지진집차참책체치친하학한할함합해행현화회';

/**
 * Whether bytes are everyday Chinese in GBK, which chardet needs a sentence or two to tell.
 * Its 3,755 common characters lie in a range that the other alphabets' letters seldom pair up in.
 */
export function isShortChinese(words: string): boolean {
  const runs = words.match(/[\x80-\xff]+/g) ?? [];
  const pairs = runs.flatMap((run) => run.match(/..?/gs)!);
  const isPair = (pair: string): boolean => /^[\xa1-\xf7][\xa1-\xfe]$/.test(pair);
  const common = pairs.filter((pair) => /^[\xb0-\xd7]/.test(pair));
  const signs = pairs.filter((pair) => /^[\xa1-\xa3\xa8]/.test(pair));
  // Two accented letters in a Latin word make such a pair too.
  const standsApart =
    /(?<![a-z\x80-\xff])[\x80-\xff]{2}(?![a-z])/i.test(words) || /[\x80-\xff]{4}/.test(words);
  if (!pairs.every(isPair) || common.length === 0 || !standsApart) return false;
  if (common.length + signs.length < pairs.length * 0.85) return false;
  // Korean uses the lower part of the same range.
  const asKorean = new TextDecoder('euc-kr').decode(
    Uint8Array.from(common.join(''), (byte) => byte.charCodeAt(0)),
  );
  const hasOnlyHangul = /^[가-힣]+$/.test(asKorean);
  const known = [...asKorean].filter((syllable) => COMMON_HANGUL.includes(syllable)).length;
  return known < common.length * (hasOnlyHangul ? 0.3 : 0.5);
}
