const fence = (words: string, code: string) => `\`\`\`${words}\n${code}\n\`\`\``;

const COMPILES = `## A move ends a variable {#moves .compiles}

Look closely.

${fence('rust,compile_fail,E0382', 'fn twice(text: String) {\n    drop(text);\n    drop(text);\n}')}

It has moved.

${fence('rust,edition2021', 'fn twice(text: String) {\n    drop(text.clone());\n    drop(text);\n}')}

The clone moves.

### Scene: a queue {#queue}

Jobs wait.

${fence('rust', 'fn serve(jobs: Vec<u8>) -> usize {\n    let _all = $1;\n    jobs.len()\n}')}

1. takes: \`jobs\`; lends: \`&jobs\`, \`jobs.iter()\`

- takes: E0382. \`$1\` moves.
- lends: compiles. \`$1\` only borrows.
`;

const FIX = `## End the borrow first {#first .fix}

Make \`show\` compile.

${fence('rust,compile_fail,E0502', 'fn show(mut names: Vec<String>) {\n    let first = $1;\n    names.clear();\n    println!("{first:?}");\n}')}

1. \`&names[0]\`, \`names.first()\`, **\`names.pop()\`**

An owned name borrows nothing.

### Scene: a counter {#counter}

Make \`bump\` compile.

${fence('rust,compile_fail,E0594', 'fn bump(count: &$1u8) {\n    *count += 1;\n}')}

1. nothing, **\`mut \`**

Writing needs \`&mut\`.
`;

/** A compiles card and a fix card, with every kind of scene. rustc agrees with both. */
export const SCENE_CARDS = [COMPILES, FIX];
