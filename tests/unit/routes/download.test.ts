import { expect, test } from 'vitest';
import { fileAddress } from '../../../src/routes/import/download';

test.each([
  [' example.org/a.csv ', 'https://example.org/a.csv'],
  ['example.org:8443/a.csv', 'https://example.org:8443/a.csv'],
  [
    'https://github.com/o/r/blob/main/decks/a.md',
    'https://raw.githubusercontent.com/o/r/main/decks/a.md',
  ],
])('%j is fetched from %s', (typed, fetched) => {
  expect(fileAddress(typed).href).toBe(fetched);
});

test.each(['javascript:alert(1)', 'file:///deck.csv', 'two words'])(
  '%j is no web address',
  (typed) => {
    expect(() => fileAddress(typed)).toThrow('not a web address');
  },
);
