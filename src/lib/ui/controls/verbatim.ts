/** Attributes that stop a phone's keyboard from correcting what is typed. */
export const verbatim = {
  autocapitalize: 'off',
  autocomplete: 'off',
  autocorrect: 'off',
  spellcheck: false,
} as const;
