import * as v from 'valibot';

/** People write `answer = 3` where the schema asks for "3", and the other way round. */
const text = v.pipe(v.union([v.string(), v.number(), v.boolean()]), v.transform(String));
const number = v.pipe(text, v.regex(/^\d+$/), v.transform(Number));
const truth = v.pipe(
  text,
  v.toLowerCase(),
  v.picklist(['true', 'false']),
  v.transform((word) => word === 'true'),
);
const common = { id: v.optional(text), multipart: v.optional(text), context: v.optional(text) };

export const questionSchema = v.variant('type', [
  v.object({
    ...common,
    type: v.literal('ShortAnswer'),
    prompt: v.object({ prompt: text }),
    answer: v.object({ answer: text, alternatives: v.optional(v.array(text), []) }),
  }),
  v.object({
    ...common,
    type: v.literal('Tracing'),
    prompt: v.object({ program: v.pipe(v.string(), v.regex(/\S/)) }),
    answer: v.object({
      doesCompile: truth,
      stdout: v.optional(text),
      lineNumber: v.optional(number),
    }),
  }),
  v.object({
    ...common,
    type: v.literal('MultipleChoice'),
    prompt: v.object({
      prompt: text,
      distractors: v.optional(v.array(text), []),
      /** Early quizzes list every option here, and give the right one's position. */
      choices: v.optional(v.array(text)),
      answerIndex: v.optional(number),
      sortAnswers: v.optional(truth),
    }),
    answer: v.object({ answer: v.union([text, v.array(text)]) }),
  }),
]);

export type Question = v.InferOutput<typeof questionSchema>;
