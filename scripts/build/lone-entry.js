/**
 * WebKit runs a worker's entry a second time when a chunk imports it, and each copy then answers
 * the page from a state of its own. So what chunks share must live outside the entry.
 * @type {import('vite').Plugin}
 */
export const loneEntry = {
  name: 'lone-entry',
  // Vite overrides this option where a config gives it.
  options: (options) => ({ ...options, preserveEntrySignatures: 'strict' }),
  generateBundle(_, bundle) {
    const chunks = Object.values(bundle).filter((file) => file.type === 'chunk');
    const imported = chunks.flatMap(({ imports }) => imports);
    // Only our own: the optimiser's library has a worker for a thread pool, which is never started.
    const entry = chunks.find(
      ({ facadeModuleId, fileName }) =>
        facadeModuleId?.endsWith('.worker.ts') && imported.includes(fileName),
    );
    if (entry) this.error(`A chunk imports ${entry.fileName}, which WebKit would then run twice.`);
  },
};
