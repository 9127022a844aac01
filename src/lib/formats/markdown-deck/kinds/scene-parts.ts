import { MAIN_SCENE, type SceneName } from '../../../cards/card';
import { LIMITS } from '../../limits';
import type { Block, Section } from '../section';
import type { CardSource } from './card-source';

// The id is required, so that no heading of a deck from before scenes changes its meaning.
const SCENE_HEADING = /^Scene:\s*(.*?)\s*\{#([\w.-]+)\}$/;

export interface ScenePart extends CardSource {
  /** Absent for what stands before the first scene heading. */
  name?: SceneName;
}

/** A card's text, cut at its scene headings. */
export function sceneParts(source: CardSource): ScenePart[] {
  const { section, fences, report } = source;
  const headings = section.blocks.flatMap((block) => {
    const [{ markup }, inline] = block.tokens;
    const [, title, id] = (markup === '###' && SCENE_HEADING.exec(inline.content)) || [];
    return id ? { block, name: { id, title } } : [];
  });
  if (headings.length > LIMITS.scenes) {
    report(section.line, `too many scenes: ${headings.length}, and the limit is ${LIMITS.scenes}`);
    return [source];
  }
  const ids = new Set([MAIN_SCENE]);
  for (const { block, name } of headings) {
    if (ids.has(name.id)) report(block.from + 1, `the scene id "${name.id}" is taken`);
    ids.add(name.id);
  }
  return [undefined, ...headings].map((heading, at) => {
    const part = between(section, heading?.block, headings[at]?.block);
    const own = fences.filter(({ block }) => part.blocks.includes(block));
    return { ...source, section: part, fences: own, name: heading?.name };
  });
}

export function printSceneHeading({ id, title }: SceneName): string {
  return `### Scene: ${title} {#${id}}`;
}

function between(section: Section, start: Block | undefined, end: Block | undefined): Section {
  return {
    ...section,
    line: start ? start.from + 1 : section.line,
    blocks: section.blocks.filter(
      ({ from }) => from > (start?.from ?? -1) && from < (end?.from ?? Infinity),
    ),
    text: (after = start, before = end) => section.text(after, before),
    prose: (after = start, before = end) => section.prose(after, before),
  };
}
