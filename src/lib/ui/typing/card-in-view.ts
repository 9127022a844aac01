import { getContext, setContext } from 'svelte';
import type { Card } from '../../cards/card';

/** The card around a program: its other programs are compiled already, and its deck names crates. */
export type CardInView = () => { card: Card; deck: { id: string; crates?: string[] } };

export const setCardInView = (view: CardInView): CardInView => setContext('card', view);
export const cardInView = (): CardInView | undefined => getContext('card');
