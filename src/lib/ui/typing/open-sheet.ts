import { mount, unmount, type Component } from 'svelte';
import type { Source } from '../../cards/card';
import type { FixRound } from '../../cards/fix/round';
import { asProgram } from '../../cards/typed/syntax';
import { plainText } from '../../rendering/plain-text';
import type { CardInView } from './card-in-view';
import TrySheet from './TrySheet.svelte';
import TypeFixSheet from './TypeFixSheet.svelte';

let isOpen = false;

export function tryIt(given: Source | { html: string }, view?: ReturnType<CardInView>): void {
  const source: Source = 'html' in given ? { text: programIn(given.html), edition: '2024' } : given;
  open(TrySheet, { source, card: view?.card, crates: view?.deck.crates ?? [] });
}

export function typeTheFix(
  start: FixRound,
  crates: string[],
  onround: (round: FixRound) => void,
): void {
  open(TypeFixSheet, { start, crates, onround });
}

/** Rust is the only language that is given colours. */
function programIn(html: string): string {
  const block = html.match(/<pre[^]*?(<\/pre>|$)/g)?.find((one) => one.includes('"c-k"')) ?? '';
  return asProgram(plainText(block).replaceAll('\u00a0', ' '));
}

/** A sheet stands outside the page, whose forms and code sizes are not its own. */
function open<Props extends object>(
  sheet: Component<Props & { onclose: () => void }>,
  props: Props,
): void {
  // The second half of a double tap may come while this module loads.
  if (isOpen) return;
  isOpen = true;
  const onclose = (): void => {
    if (isOpen) void unmount(mounted);
    isOpen = false;
  };
  const mounted = mount(sheet, { target: document.body, props: { ...props, onclose } });
}
