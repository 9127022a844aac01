import { isBuiltIn } from '$lib/cards/deck';
import { chooseStorageName } from '$lib/device/copies/choose-name';
import { openingAtStart } from '$lib/device/opening';
import { untrustedProse } from '$lib/ui/untrusted/load.svelte';

export async function init(): Promise<void> {
  await chooseStorageName();
  // The card takes its sketch's place, so it must come with its text.
  const opening = openingAtStart();
  if (opening && !isBuiltIn(opening.card.deck.id)) await untrustedProse.load();
}
