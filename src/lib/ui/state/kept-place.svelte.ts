export interface Place {
  scrollY: number;
  /** The address of the link that had the focus. */
  link: string | null;
}

/** SvelteKit restores the scroll before a stored list has loaded. This does so afterwards. */
export class KeptPlace {
  private pending = $state.raw<Place | null>(null);

  /** `canReach` says whether the list has come as far as that place, or as far as it ever will. */
  constructor(canReach: (scrollY: number) => boolean) {
    $effect(() => {
      const place = this.pending;
      if (!place || !canReach(place.scrollY)) return;
      this.pending = null;
      scrollTo(0, place.scrollY);
      if (place.link) focusOnceShown(place.link);
    });
  }

  capture(): Place {
    const focused = document.activeElement?.closest('main a');
    return this.pending ?? { scrollY, link: focused?.getAttribute('href') ?? null };
  }

  restore(place: Place): void {
    this.pending = place;
  }
}

const FOCUS_PATIENCE_MS = 2000;

/** A windowed list makes the link only after the scroll. */
function focusOnceShown(href: string): void {
  const deadline = performance.now() + FOCUS_PATIENCE_MS;
  const attempt = (): void => {
    if (document.activeElement !== document.body || performance.now() > deadline) return;
    const link = document.querySelector<HTMLElement>(`main a[href="${CSS.escape(href)}"]`);
    if (link) link.focus({ preventScroll: true });
    else requestAnimationFrame(attempt);
  };
  requestAnimationFrame(attempt);
}
