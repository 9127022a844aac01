import { EDITIONS, type Edition } from '../../lib/cards/card';
import { asProgram, parses } from '../../lib/cards/typed/syntax';
import { markdown } from '../../lib/rendering/markdown';

/** A program that a file holds. */
export interface Found {
  /** `file` or `file:line`. */
  where: string;
  text: string;
  /** If the file says. */
  edition?: Edition;
}

const RUST_FENCE = /^(rust|rs|compile_fail|no_run|should_panic|edition\d{4})$/i;

/** A file of Rust is one program, and a Markdown document has one in each Rust fence. */
export function programsIn(content: string, name: string): Found[] {
  const text = content.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
  const isRust = /\.rs$/i.test(name) || (!/\.(md|markdown)$/i.test(name) && parses(text));
  const fences = isRust ? [] : markdown.parse(text, {}).filter(({ type }) => type === 'fence');
  if (fences.length === 0 && !/\.(md|markdown)$/i.test(name))
    return text.trim() ? [{ where: name, text: tidied(text) }] : [];
  return fences.flatMap(({ info, content, map }) => {
    const words: string[] = info.match(/[^\s,{}.]+/g) ?? [];
    if (!RUST_FENCE.test(words[0] ?? '') || content.trim() === '') return [];
    return {
      where: `${name}:${map![0] + 1}`,
      text: tidied(withHiddenLines(content)),
      edition: EDITIONS.find((edition) => words.includes(`edition${edition}`)),
    };
  });
}

/** rustdoc hides a line that starts with `# `, and shows `##` as `#`. */
function withHiddenLines(code: string): string {
  return code.replace(/^([ \t]*)#(?: |$|(?=#))/gm, '$1');
}

function tidied(text: string): string {
  return asProgram(text.replace(/^\s*\n/, '').trimEnd());
}
