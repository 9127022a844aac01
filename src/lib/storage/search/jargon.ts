import { fold, searchWords } from '../../cards/search-words';

/** What Rust programmers call a topic, and what gives away a card about it. Both are folded. */
const TERMS: [names: string, signs: RegExp][] = [
  ['gats?|generic associated types?', /generic associated|\bgats?\b|\btype \w+<'\w+> ?(where|;|:)/],
  ['hrtbs?|higher[- ]ranked(?: trait)?(?: bounds?)?', /higher-ranked|\bhrtbs?\b|\bfor ?<'/],
  ['nll|non-?lexical(?: lifetimes?)?', /non-lexical|\bnll\b|\blast use/],
  ['rpit|return[- ]position impl trait', /-> impl |\brpit\b/],
  ['apit|argument[- ]position impl trait', /\w: (&(mut )?)?impl |\bapit\b/],
  ['rpitit', /\btrait \w[^}]*-> impl /],
  ['afit', /\btrait \w[^}]*async fn /],
  ['dropck|drop ?check(?:er)?', /drop check|\bimpl(<[^>]*>)? drop for /],
  ['raii', /\bimpl(<[^>]*>)? drop for |\bguard\b/],
  ['borrowck', /borrow checker/],
  ['elision|elided?', /elision|\belid(e|ing)/],
  ['interior mutability', /\b(ref)?cell(<|::)|\bmutex(<|::)/],
  ['trait objects?', /\bdyn /],
];

/**
 * Tells whether a card's folded text matches what was typed. A term of art also finds the cards
 * that show the thing without naming it, unless the search has quotes.
 */
export function textTest(typed: string): (text: string) => boolean {
  const holdsAll = (words: string[]) => (text: string) =>
    words.every((word) => text.includes(word));
  const tests: ((text: string) => boolean)[] = [];
  let rest = fold(typed);
  for (const [names, signs] of rest.includes('"') ? [] : TERMS) {
    rest = rest.replace(new RegExp(`(?:^| )(?:${names})(?= |$)`), (name) => {
      const holdsName = holdsAll(searchWords(name));
      tests.push((text) => holdsName(text) || signs.test(text));
      return '';
    });
  }
  tests.unshift(holdsAll(searchWords(rest)));
  return (text) => tests.every((test) => test(text));
}
