import { onMount } from 'svelte';
import { afterNavigate } from '$app/navigation';

/**
 * Makes a link to `href` a step back in history when the learner came from one of `routes`,
 * so that a list is found as it was left. Call it while a page is set up.
 */
export function stepBackOn(href: () => string, routes: string[]): void {
  let canStepBack = false;
  afterNavigate(({ from, type }) => {
    canStepBack = type === 'link' && routes.includes(from?.route.id ?? '');
  });
  const stepBack = (event: MouseEvent): void => {
    if (!canStepBack || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    if ((event.target as Element).closest('a')?.getAttribute('href') !== href()) return;
    event.preventDefault();
    history.back();
  };
  // Ahead of the router: it would start a navigation too, and unsaved text would ask about both.
  onMount(() => {
    addEventListener('click', stepBack, true);
    return () => removeEventListener('click', stepBack, true);
  });
}
