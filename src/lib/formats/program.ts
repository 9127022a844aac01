import type { Program } from '../cards/card';
import type { Source } from '../cards/kinds';
import { contentHash } from './hash';
import { highlightRust } from '../rendering/highlight';

type Claim = Source & Pick<Program, 'compiles' | 'codes' | 'explanation'>;

/** A program that rustc has not seen: its verdict is its author's. */
export function claimedProgram({ text, edition, compiles, codes, explanation }: Claim): Program {
  const id = contentHash(`${edition}\n${text}`).slice(0, 8);
  const code = highlightRust(text);
  return { id, code, edition, compiles, codes, errors: [], flippedBy: [], explanation };
}
