import type UntrustedProse from './UntrustedProse.svelte';

/** The sanitiser is fetched for the first deck that needs it, and from then on text shows at once. */
class LazyProse {
  component = $state.raw<typeof UntrustedProse>();
  hasFailed = $state(false);

  async load(): Promise<void> {
    try {
      this.component = (await import('./UntrustedProse.svelte')).default;
    } catch {
      this.hasFailed = true;
    }
  }
}

export const untrustedProse = new LazyProse();
