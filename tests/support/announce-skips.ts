import { skipRustc } from './rustc';

export default function announceSkips() {
  if (skipRustc) console.warn('SKIPPED: the tests that need rustc. Get it from https://rustup.rs.');
}
