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
  /** Counts the times that `value` was swapped for another, so that fields can start afresh. */
  replacements = $state(0);
  private isKept = true;
  private saved: string;
  private readonly key: string;

  /** A value that `isBlank` is kept too, as with a chosen kind, but is no loss. */
  constructor(
    name: string,
    saved: Value,
    private readonly isBlank: (value: Value) => boolean = () => false,
  ) {
    this.key = `outlives-draft:${address('/')}${name}`;
    this.saved = $state(JSON.stringify(saved));
    const kept = attempt(
      () => JSON.parse(localStorage.getItem(this.key) ?? 'null') as Value | null,
    );
    this.value = $state(kept ?? saved);
    this.isRecovered = this.isChanged;

    $effect(() => this.keep(JSON.stringify(this.value)));
    beforeNavigate(({ willUnload, cancel }) => {
      // Going back closes an open sheet, and a reload finds the copy.
      const staysSafe = willUnload ? this.isKept : document.querySelector('dialog[open]');
      if (!this.isChanged || staysSafe) return;
      if (willUnload || !confirm('Leave without saving? Your changes will be lost.')) cancel();
      else this.discard();
    });
  }

  get isChanged(): boolean {
    return JSON.stringify(this.value) !== this.saved && !this.isBlank(this.value);
  }

  replace(value: Value): void {
    [this.value, this.isRecovered] = [value, false];
    this.replacements++;
    this.keep(JSON.stringify(value));
  }

  /** Takes `value` as what is saved. */
  reset(value: Value): void {
    [this.value, this.saved, this.isRecovered] = [value, JSON.stringify(value), false];
    this.keep(this.saved);
  }

  discard = (): void => this.replace(JSON.parse(this.saved));

  private keep(text: string): void {
    const isKept = attempt(() => {
      if (text === this.saved) localStorage.removeItem(this.key);
      else localStorage.setItem(this.key, text);
      return true;
    });
    this.isKept = isKept ?? false;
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
