import type { CompilesCard } from '../../../cards/card';
import { claimedProgram } from '../../program';
import { renderInlineMarkdown } from '../../../rendering/markdown';
import type { CardSource } from './card-source';

export function readCompilesCard(source: CardSource): CompilesCard | null {
  const { id, title, section, fences, report } = source;
  if (fences.length === 0) {
    report(section.line, 'a compiles card needs at least one ```rust program');
    return null;
  }
  return {
    kind: 'compiles',
    id,
    title: renderInlineMarkdown(title),
    prompt: section.prose(undefined, fences[0].block),
    programs: fences.map((fence, at) =>
      claimedProgram({ ...fence, explanation: section.prose(fence.block, fences[at + 1]?.block) }),
    ),
    checkedBy: null,
  };
}
