import { expect, test } from 'vitest';
import { scopeCss } from '$lib/formats/anki/templates/scope-css';

test.each([
  ['.card, b > i { color: red }', '.card§, b > i§{ color: red }'],
  ['.nightMode .card::before { content: "a,{" }', '.nightMode .card§::before{ content: "a,{" }'],
  ['a:is(b, c){x:url(a;b)}', 'a:is(b, c)§{x:url(a;b)}'],
  ['@media (a), (b) { p { x: y } }', '@media (a), (b) { p§{ x: y } }'],
  ['@keyframes k { from { x: y } }', '@keyframes k { from { x: y } }'],
  ['@import "a";/* { */html body, .body{x:y}', '@import "a";.card§, .body§{x:y}'],
  ['p { color: red', 'p§{ color: red}'],
])('%s is confined to its note type', (css, scoped) => {
  expect(scopeCss(css, 'n')).toBe(scoped.replaceAll('§', ':where(.n, .n *)'));
});
