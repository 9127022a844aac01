// These functions run in the browser. They speak through the console, which does not hold the app up.

export type Signal =
  | { is: 'graded'; cardKey: string; grade: string }
  | { is: 'write-began' }
  | { is: 'write-ended'; tookMs: number; atMs: number; tables: string[] }
  | { is: 'moved-on' };

/** The end of the write that makes an import visible. */
export const isCommit = (signal: Signal) =>
  signal.is === 'write-ended' && signal.tables.includes('decks');

/** A write begins with a transaction's first row, and ends with its commit. */
export function announceWrites() {
  const written = new WeakMap<IDBTransaction, Set<string>>();
  for (const name of ['add', 'put'] as const) {
    const original = IDBObjectStore.prototype[name];
    IDBObjectStore.prototype[name] = function (...args) {
      const request = original.apply(this, args);
      // The device's own notes are written in the background.
      if (this.name === 'device' || written.get(this.transaction)?.add(this.name)) return request;
      const tables = new Set([this.name]);
      written.set(this.transaction, tables);
      const sinceMs = performance.now();
      console.debug(JSON.stringify({ is: 'write-began' }));
      this.transaction.addEventListener('complete', () => {
        const [tookMs, atMs] = [performance.now() - sinceMs, Date.now()];
        console.debug(JSON.stringify({ is: 'write-ended', tookMs, atMs, tables: [...tables] }));
      });
      return request;
    };
  }
}

/** Answers card after card, with the given grades in turn. */
export function startAnswering(grades: string[]) {
  const until = <T>(find: () => T) =>
    new Promise<NonNullable<T>>((resolve) => {
      const check = () => {
        const found = find();
        if (!found) return;
        observer.disconnect();
        resolve(found);
      };
      const observer = new MutationObserver(check);
      observer.observe(document.body, { childList: true, attributes: true, subtree: true });
      check();
    });
  const press = async (name: RegExp) => {
    const buttons = () => [...document.querySelectorAll<HTMLElement>('[data-card-id] button')];
    (await until(() => buttons().find((button) => name.test(button.textContent!.trim())))).click();
  };

  void (async () => {
    for (let turn = 0; ; turn++) {
      const grade = grades[turn % grades.length];
      const card = await until(() =>
        document.querySelector<HTMLElement>('[data-card-id]:not([data-sketch] *)'),
      );
      await press(/^(I don't know|Show the fix|Show answer)$/);
      if ((await until(() => card.querySelector<HTMLElement>('[data-exits]'))).hidden)
        await press(/^Change grade/);
      // With time to read, the next card is ready and shows before the answer is in the log.
      if (turn % 4 > 0) await new Promise((resolve) => setTimeout(resolve, 250));
      const cardKey = `${card.dataset.deckId}/${card.dataset.cardId}`;
      console.debug(JSON.stringify({ is: 'graded', cardKey, grade }));
      await press(new RegExp(`^${grade}`, 'i'));
      await until(() => document.querySelector('[data-card-id]') !== card);
      console.debug(JSON.stringify({ is: 'moved-on' }));
      await new Promise((resolve) => setTimeout(resolve));
    }
  })();
}
