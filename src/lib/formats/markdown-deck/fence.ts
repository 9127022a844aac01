import { EDITIONS, type Claim, type Edition } from '../../cards/card';
import type { Report } from './problem';
import type { Block, Section } from './section';

/** A program as its author wrote it, with the claim on its fence. */
export interface Fence {
  block: Block;
  line: number;
  text: string;
  edition: Edition;
  compiles: boolean;
  codes: string[];
}

const ERROR_CODE = /^E\d{4}$/;
const PLAIN_WORDS = ['rust', 'rs', 'compile_fail', 'no_run', 'should_panic'];

export function programFences(section: Section, deckEdition: Edition, report: Report): Fence[] {
  return section.blocks.flatMap((block): Fence[] => {
    const [token] = block.tokens;
    if (token.type !== 'fence') return [];
    const words: string[] = token.info.match(/[^\s,]+/g) ?? [];
    const isRust = /^(rust|rs|compile_fail)$/i.test(words[0] ?? '');
    if (!isRust || words.includes('ignore')) return [];

    const line = block.from + 1;
    const compiles = !words.includes('compile_fail');
    const codes = [...new Set(words.filter((word) => ERROR_CODE.test(word)))].sort();
    const edition = EDITIONS.find((known) => words.includes(`edition${known}`)) ?? deckEdition;
    for (const word of words) {
      if (!PLAIN_WORDS.includes(word) && !ERROR_CODE.test(word) && word !== `edition${edition}`) {
        report(
          line,
          `unknown word "${word}" on the fence: use rust, compile_fail, a code such as E0597, edition2021 or ignore`,
        );
      }
    }
    if (compiles && codes.length > 0) report(line, `${codes[0]} needs "compile_fail" on the fence`);
    const text = token.content.replace(/\n$/, '');
    if (text.trim() === '') report(line, 'the program is empty');
    return [{ block, line, text, edition, compiles, codes }];
  });
}

export function fenceWords({ compiles, codes, edition }: Claim & { edition: Edition }): string {
  const claim = compiles ? [] : ['compile_fail', ...codes];
  return ['rust', ...claim, ...(edition === '2024' ? [] : [`edition${edition}`])].join(',');
}
