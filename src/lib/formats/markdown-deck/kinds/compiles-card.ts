import type { CompilesCard, Program, Scene } from '../../../cards/card';
import { scenesOf } from '../../../cards/compiles/scenes';
import { renderInlineMarkdown } from '../../../rendering/markdown';
import { fenced } from '../../../rendering/text-markdown';
import { claimedProgram } from '../../program';
import { fenceWords } from '../fence';
import { printHeading } from '../heading';
import type { CardSource, Layout, PrintProse } from './card-source';
import { printSceneHeading, sceneParts, type ScenePart } from './scene-parts';
import { listAfter } from './slot-list';
import { readSlottedScene } from './slotted-scene';

export function readCompilesCard(source: CardSource): CompilesCard | null {
  const { id, title, section, fences, report } = source;
  if (fences.length === 0) {
    report(section.line, 'a compiles card needs at least one ```rust program');
    return null;
  }
  const [main, ...others] = sceneParts(source);
  const scenes = others.flatMap(readScene);
  return {
    kind: 'compiles',
    id,
    title: renderInlineMarkdown(title),
    prompt: main.section.prose(undefined, main.fences[0]?.block),
    programs: [...plainPrograms(main), ...scenes.flatMap(({ programs }) => programs)],
    ...(scenes.length > 0 && { scenes: scenes.map(({ scene }) => scene) }),
    checkedBy: null,
  };
}

function readScene(part: ScenePart): { scene: Scene; programs: Program[] } | [] {
  const { section, fences, report } = part;
  const name = part.name!;
  const [fence] = fences;
  if (!fence) {
    report(section.line, 'a scene needs a ```rust program');
    return [];
  }
  const hasSlots =
    /\$\d/.test(fence.text) && listAfter(fence.block, section.blocks, 'ordered_list_open');
  const read = hasSlots ? readSlottedScene(fence, part) : { programs: plainPrograms(part) };
  if (!read) return [];
  const { programs, ...slotted } = read;
  return {
    scene: { ...name, prompt: section.prose(undefined, fence.block), ...slotted },
    programs: programs.map((program) => ({ ...program, scene: name.id })),
  };
}

function plainPrograms({ section, fences }: CardSource): Program[] {
  return fences.map((fence, at) =>
    claimedProgram({ ...fence, explanation: section.prose(fence.block, fences[at + 1]?.block) }),
  );
}

export function compilesLayouts(card: CompilesCard, print: PrintProse): Layout[] {
  const scenes = scenesOf(card).flatMap(({ heading, programs }) => {
    const slotted = heading?.slotted;
    const body = slotted
      ? [
          fenced(slotted.text, fenceWords({ ...slotted, compiles: true, codes: [] })),
          slotted.markdown,
        ]
      : programs.flatMap((program) => [
          fenced(program.code.text, fenceWords(program)),
          print(program.explanation),
        ]);
    return heading ? [printSceneHeading(heading), print(heading.prompt), ...body] : body;
  });
  return [[printHeading(card.title.markdown ?? '', card), print(card.prompt), ...scenes]];
}
