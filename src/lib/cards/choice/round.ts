import type { Answer } from '../answer';
import type { ChoiceCard } from '../card';

export function hasSeveralRight({ options }: ChoiceCard): boolean {
  return options.filter(({ right }) => right).length > 1;
}

/** Right means every right option and no other. */
export function choiceAnswer({ options }: ChoiceCard, picked: number[]): Answer {
  return { kind: 'choice', right: options.every(({ right }, at) => right === picked.includes(at)) };
}
