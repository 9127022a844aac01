import * as v from 'valibot';
import { combinationCount } from '../../cards/fix/attempt';
import { puzzlesOf } from '../../cards/fix/puzzles';
import { EDITIONS, VARIANTS, type Card, type FixCard } from '../../cards/card';
import { diagnosticSchema, outcomeSchema, pictureEntries } from '../lock/lock';

export const proseSchema = v.object({ html: v.string(), markdown: v.optional(v.string()) });

const position = v.pipe(v.number(), v.integer(), v.minValue(0));
const words = v.array(v.string());
const code = v.object({ text: v.string(), colours: v.string() });
const edition = v.picklist(EDITIONS);
const checkedBy = v.nullable(v.string());
const base = { id: v.pipe(v.string(), v.nonEmpty()), tags: v.optional(words) };

const program = v.object({
  id: v.string(),
  code,
  edition,
  compiles: v.boolean(),
  codes: words,
  errors: v.array(diagnosticSchema),
  flippedBy: v.array(v.picklist(VARIANTS)),
  ...pictureEntries,
  explanation: proseSchema,
  scene: v.optional(v.string()),
  choices: v.optional(v.array(position)),
});

const sceneName = { id: v.string(), title: v.string() };
const scene = v.object({
  ...sceneName,
  prompt: proseSchema,
  slotted: v.optional(
    v.object({ text: v.string(), edition, slots: v.array(words), markdown: v.string() }),
  ),
});

const puzzle = {
  scene: v.optional(v.object(sceneName)),
  goal: proseSchema,
  edition,
  template: v.array(v.union([code, position])),
  slots: v.array(v.object({ choices: v.array(code), recommended: position })),
  codes: words,
  errors: v.array(diagnosticSchema),
  outcomes: v.array(outcomeSchema),
  explanation: proseSchema,
};

/** Every position that a fix card holds points at something. */
function isWhole(card: FixCard): boolean {
  return (
    card.template.every((piece) => typeof piece !== 'number' || piece < card.slots.length) &&
    card.slots.every(({ choices, recommended }) => recommended < choices.length) &&
    card.outcomes.every(({ errors }) => errors.every((at) => at < card.errors.length)) &&
    (card.checkedBy === null || card.outcomes.length === combinationCount(card))
  );
}

export const cardSchema: v.GenericSchema<Card> = v.pipe(
  v.variant('kind', [
    v.object({
      ...base,
      kind: v.literal('compiles'),
      title: proseSchema,
      prompt: proseSchema,
      programs: v.pipe(v.array(program), v.nonEmpty()),
      scenes: v.optional(v.array(scene)),
      checkedBy,
    }),
    v.object({
      ...base,
      kind: v.literal('fix'),
      title: proseSchema,
      ...puzzle,
      morePuzzles: v.optional(v.array(v.object(puzzle))),
      checkedBy,
    }),
    v.object({ ...base, kind: v.literal('basic'), front: proseSchema, back: proseSchema }),
    v.object({ ...base, kind: v.literal('cloze'), front: proseSchema, back: proseSchema }),
    v.object({
      ...base,
      kind: v.literal('choice'),
      prompt: proseSchema,
      options: v.array(v.object({ text: proseSchema, right: v.boolean() })),
      explanation: proseSchema,
    }),
  ]),
  v.check((card) => card.kind !== 'fix' || puzzlesOf(card).every(isWhole)),
);
