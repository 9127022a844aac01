import { afterNavigate, beforeNavigate } from '$app/navigation';

/**
 * Makes a link to `href` a step back in history when the learner came from one of `routes`,
 * so that a list is found as it was left. Call it while a page is set up.
 */
export function stepBackOn(href: () => string, routes: string[]): void {
  let canStepBack = false;
  afterNavigate(({ from, type }) => {
    canStepBack = type === 'link' && routes.includes(from?.route.id ?? '');
  });
  beforeNavigate(({ to, type, cancel }) => {
    if (!canStepBack || type !== 'link' || !to) return;
    if (to.url.pathname + to.url.search !== href()) return;
    cancel();
    history.back();
  });
}
