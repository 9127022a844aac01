import type { Source } from '../../cards/card';
import { cratesUsed } from '../../cards/typed/syntax';
import { NoVerdict } from '../../device/compiler/explorer-api';
import {
  findCompiler,
  type Need,
  type Verdict,
  type Wanted,
} from '../../device/compiler/find-compiler';

/** What a tap on Compile starts: one request at a time, and what keeps it from a verdict. */
export class Compiling {
  isBusy = $state(false);
  need = $state<Need | null>(null);
  failure = $state('');
  /** Of the compiler that answered last. Null for the app's own server. */
  host = $state<string | null>(null);

  /** A verdict for each source, or null. */
  async run(sources: Source[], { checkedBy, crates }: Wanted): Promise<Verdict[] | null> {
    if (this.isBusy) return null;
    this.clear();
    this.isBusy = true;
    try {
      const named = cratesUsed(sources.map(({ text }) => text).join('\n'), crates);
      const compiler = await findCompiler({ checkedBy, crates: named });
      if (typeof compiler === 'string') {
        this.need = compiler;
        return null;
      }
      this.host = compiler.host;
      const verdicts: Verdict[] = [];
      for (const source of sources) verdicts.push(await compiler.compile(source));
      return verdicts;
    } catch (error) {
      if (!(error instanceof NoVerdict)) throw error;
      this.failure = error.message;
      return null;
    } finally {
      this.isBusy = false;
    }
  }

  clear(): void {
    [this.need, this.failure] = [null, ''];
  }
}
