import { beforeNavigate } from '$app/navigation';
import { address } from '$lib/device/addresses';

/**
 * Text that is being edited. Leaving asks first, and a copy is kept as it is typed,
 * because a phone ends a page in the background without asking.
 */
export class Unsaved<Value> {
  value: Value;
  /** The text is from an earlier visit. */
  isRecovered = $state(false);
  private saved: string;
  private readonly key: string;

  constructor(name: string, saved: Value) {
    this.key = `outlives-draft:${address('/')}${name}`;
    this.saved = $state(JSON.stringify(saved));
    const kept = attempt(
      () => JSON.parse(localStorage.getItem(this.key) ?? 'null') as Value | null,
    );
    this.value = $state(kept ?? saved);
    this.isRecovered = this.isChanged;

    $effect(() => this.keep(this.isChanged ? JSON.stringify(this.value) : null));
    beforeNavigate(({ willUnload, cancel }) => {
      if (!this.isChanged) return;
      if (willUnload || !confirm('Leave without saving? Your changes will be lost.')) cancel();
      else this.discard();
    });
  }

  get isChanged(): boolean {
    return JSON.stringify(this.value) !== this.saved;
  }

  /** Takes `value` as what is saved. */
  reset(value: Value): void {
    [this.value, this.saved, this.isRecovered] = [value, JSON.stringify(value), false];
    this.keep(null);
  }

  discard = (): void => this.reset(JSON.parse(this.saved));

  private keep(text: string | null): void {
    attempt(() =>
      text === null ? localStorage.removeItem(this.key) : localStorage.setItem(this.key, text),
    );
  }
}

/** The copy is an extra: editing goes on where local storage is full or refused. */
function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
