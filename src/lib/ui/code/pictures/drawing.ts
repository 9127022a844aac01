// One download for both, so that they come in the same frame.
export { default as BorrowMarks } from './BorrowMarks.svelte';
export { default as Pictures } from './Pictures.svelte';
