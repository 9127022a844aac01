import type { Draft } from './draft';

export type NewKind = 'basic' | 'cloze' | 'compiles' | 'fix';

const FENCE = '```';

const COMPILES = `${FENCE}rust,compile_fail,E0382
fn shout(name: String) {
    drop(name);
    println!("{name}!");
}
${FENCE}

\`name\` has moved into \`drop\`.

${FENCE}rust
fn shout(name: String) {
    println!("{name}!");
    drop(name);
}
${FENCE}

Here the move comes last.`;

const FIX = `Make it compile.

${FENCE}rust,compile_fail,E0596
fn add(list: $1) {
    list.push(1);
}
${FENCE}

1. \`&Vec<u8>\`, **\`&mut Vec<u8>\`**, \`&[u8]\`

\`push\` needs a unique borrow.`;

export const BLANKS: Record<NewKind, Draft['fields']> = {
  basic: { Front: '', Back: '' },
  cloze: { Text: '' },
  compiles: { Title: '', Card: '' },
  fix: { Title: '', Card: '' },
};

export const SAMPLES = {
  cloze: { Text: 'A borrow ends at its {{c1::last use}}.' },
  compiles: { Title: 'A moved value is gone', Card: COMPILES },
  fix: { Title: 'Changing needs `&mut`', Card: FIX },
};

export const HINTS: Partial<Record<Draft['kind'], string>> = {
  cloze: 'Write a gap as {{c1::answer}} or {{c1::answer :: hint}}. Each number makes a card.',
  compiles:
    'Each rust block is a program, followed by its explanation. Mark one that fails with compile_fail. Give both verdicts, so that the shape is no clue.',
  fix: 'The goal, a program with slots $1, $2…, each slot’s choices, then the explanation. The first choice is the broken start and the bold one is the fix.',
  choice: 'List the options as "- [x] right" and "- [ ] wrong", then the explanation.',
};

export function newDraft(kind: NewKind, tags: string = ''): Draft {
  return { kind, fields: { ...BLANKS[kind] }, tags };
}

export function sampleDraft(kind: keyof typeof SAMPLES, tags: string = ''): Draft {
  return { kind, fields: { ...SAMPLES[kind] }, tags };
}

export function isBlank({ fields }: Draft): boolean {
  return Object.values(fields).every((text) => text.trim() === '');
}
