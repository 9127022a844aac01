// These run in the page, so that the times hold no round trip to the script that drives it.

declare const committedAt: number;

/** Must run before the app does, to hear of a commit before the app acts on it. */
export function noteCommits(): void {
  const { transaction } = IDBDatabase.prototype;
  IDBDatabase.prototype.transaction = function (...args) {
    const begun = transaction.apply(this, args);
    if (args[1] === 'readwrite')
      begun.addEventListener('complete', () =>
        Object.assign(globalThis, { committedAt: performance.now() }),
      );
    return begun;
  };
}

/** Grades cards, and between them commits two bare rows. A time ends when the next card is laid out. */
export async function timeGrades(
  count: number,
): Promise<Record<'grades' | 'commits' | 'bare', number[]>> {
  const think = (): Promise<void> => new Promise((resolve) => setTimeout(resolve, 350));
  const press = (name: RegExp): void =>
    [...document.querySelectorAll<HTMLElement>('[data-card-id] button')]
      .find((button) => name.test(button.textContent.trim()))!
      .click();
  const opening = indexedDB.open('bare');
  opening.onupgradeneeded = () => ['a', 'b'].map((name) => opening.result.createObjectStore(name));
  await new Promise((resolve) => (opening.onsuccess = resolve));

  const times = { grades: [] as number[], commits: [] as number[], bare: [] as number[] };
  for (let at = 0; at < count; at++) {
    await think();
    let start = performance.now();
    const writing = opening.result.transaction(['a', 'b'], 'readwrite', { durability: 'strict' });
    for (const name of ['a', 'b']) writing.objectStore(name).put({ at, start }, at);
    await new Promise((resolve) => (writing.oncomplete = resolve));
    times.bare.push(performance.now() - start);

    press(/^(I don't know|Show the fix|Show answer)$/);
    await think();
    const card = document.querySelector('[data-card-id]')!;
    const replaced = new Promise<void>((resolve) => {
      const observer = new MutationObserver(
        () => document.querySelector('[data-card-id]') === card || resolve(observer.disconnect()),
      );
      observer.observe(document.body, {
        childList: true,
        attributeFilter: ['data-card-id'],
        subtree: true,
      });
    });
    start = performance.now();
    // Continue would miss every card. This is the same path, with a grade that moves the day on.
    document.querySelector<HTMLElement>('[data-exits] [aria-label="Good"]')!.click();
    await replaced;
    document.querySelector('[data-card-id]')!.getBoundingClientRect();
    if (committedAt < start) throw new Error('The next card came before the commit.');
    times.commits.push(committedAt - start);
    times.grades.push(performance.now() - start);
  }
  return times;
}

/** Checks the broken start of each fix card. A time ends when rustc's error is drawn and laid out. */
export async function timeChecks(count: number): Promise<number[]> {
  const think = (): Promise<void> => new Promise((resolve) => setTimeout(resolve, 350));
  const times: number[] = [];
  for (let at = 0; at < count; at++) {
    do await think();
    while (!document.querySelector('[aria-keyshortcuts="S"]'));
    const [showFix, check] = ['S', 'Space'].map((key) =>
      document.querySelector<HTMLElement>(`[aria-keyshortcuts="${key}"]`)!,
    );
    const start = performance.now();
    check.click();
    await Promise.resolve();
    document.querySelector('[data-underline]:not([aria-hidden] *)')!.getBoundingClientRect();
    times.push(performance.now() - start);
    showFix.click();
    await think();
    document.querySelector<HTMLElement>('[aria-label="Next"]')!.click();
  }
  return times;
}

/** Types each query in turn. A time ends when the list has changed to hold that query's card. */
export async function timeSearches(queries: { text: string; key: string }[]): Promise<number[]> {
  const input = document.querySelector<HTMLInputElement>('input[type=search]')!;
  const listed = (): string[] =>
    [...document.querySelectorAll<HTMLAnchorElement>('main a[href*="cards/card"]')].map(
      (link) => new URLSearchParams(link.search).get('key') ?? '',
    );
  const times: number[] = [];
  for (const { text, key } of queries) {
    await new Promise((resolve) => setTimeout(resolve, 600));
    const before = listed().join();
    const start = performance.now();
    input.value = text;
    input.dispatchEvent(new Event('input', { bubbles: true }));
    while (listed().join() === before || !listed().includes(key))
      await new Promise(requestAnimationFrame);
    times.push(performance.now() - start);
  }
  return times;
}
