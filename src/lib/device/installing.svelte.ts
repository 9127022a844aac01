declare global {
  interface Window {
    /** The browser's `beforeinstallprompt` event, which src/app.html catches. */
    installOffer?: Event & { prompt: () => Promise<unknown>; userChoice: Promise<Choice> };
  }
}
type Choice = { outcome: 'accepted' | 'dismissed' };

/** An iPad calls itself a Mac, but no Mac has a touch screen. */
export const isIos: boolean =
  /iPhone|iPad|iPod/.test(navigator.userAgent) ||
  (navigator.userAgent.includes('Macintosh') && navigator.maxTouchPoints > 1);

const isStandalone =
  matchMedia('(display-mode: standalone)').matches ||
  ('standalone' in navigator && navigator.standalone === true);

/** How Outlives can be installed here. */
export const installing = $state<{ way: 'installed' | 'prompt' | 'ios' | 'menu' }>({
  way: isStandalone ? 'installed' : window.installOffer ? 'prompt' : isIos ? 'ios' : 'menu',
});

addEventListener('beforeinstallprompt', () => (installing.way = 'prompt'));
addEventListener('appinstalled', () => (installing.way = 'installed'));

export async function promptToInstall(): Promise<void> {
  const offer = window.installOffer;
  if (!offer) return;
  // An offer can be shown only once.
  window.installOffer = undefined;
  const choice = await offer.prompt().then(
    () => offer.userChoice,
    () => null,
  );
  if (choice?.outcome === 'accepted') installing.way = 'installed';
  else if (!window.installOffer) installing.way = 'menu';
}
