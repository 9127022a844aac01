import { findToolchain } from '../../../src/compiler/rustc/toolchain';
import { judgePrograms } from '../../../src/compiler/rustc/judge';

let toolchain;

/** Without a cache, so that every test asks rustc. */
export const rustc = (more = {}) => ({
  toolchain: (toolchain ??= findToolchain()),
  timeLimitSeconds: 120,
  cache: null,
  ...more,
});

export const in2024 = (text: string) => ({ text, edition: '2024' as const });

export const judged = (texts: string[], more = {}) =>
  judgePrograms(texts.map(in2024), rustc({ variants: false, ...more }));
