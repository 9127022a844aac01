import type { Claim, Program, Source } from '../cards/card';
import { contentHash } from './hash';
import { highlightRust } from '../rendering/highlight';

type Claimed = Source & Claim & Pick<Program, 'explanation'>;

/** A program that rustc has not seen: its verdict is its author's. */
export function claimedProgram({ text, edition, compiles, codes, explanation }: Claimed): Program {
  const id = contentHash(`${edition}\n${text}`).slice(0, 8);
  const code = highlightRust(text);
  return { id, code, edition, compiles, codes, errors: [], flippedBy: [], explanation };
}
