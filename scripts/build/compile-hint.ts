import type { Plugin } from 'vite';

/**
 * Has V8 compile all of one chunk off the main thread, and keep all of it in its code cache.
 * The hint counts only at the very top, and Vite puts code of its own above a banner.
 */
export function compileHint(chunkName: string): Plugin {
  return {
    name: 'compile-hint',
    generateBundle: {
      order: 'post',
      handler(_, bundle): void {
        for (const file of Object.values(bundle))
          if (file.type === 'chunk' && file.name === chunkName)
            file.code = `//# allFunctionsCalledOnLoad\n${file.code}`;
      },
    },
  };
}
