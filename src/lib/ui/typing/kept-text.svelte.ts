import { SvelteMap } from 'svelte/reactivity';

const texts = new SvelteMap<unknown, string>();

/** What was typed outlasts its sheet, which a stray tap closes, for as long as the app is open. */
export function keptText(key: unknown, original: string): { value: string } {
  return {
    get value() {
      return texts.get(key) ?? original;
    },
    set value(text) {
      texts.set(key, text);
    },
  };
}
