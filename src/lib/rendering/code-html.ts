import { colouredHtml, highlightRust, MAX_HIGHLIGHTED_LENGTH } from './highlight';
import { decodeEntities, splitAtTags } from './html-pieces';

const SAYS_RUST = /\b(?:class|lang|data-lang\w*)=["']?[^"'<>]{0,200}\b(?:rust|rs)\b/i;
const SAYS_LANGUAGE = /\b(?:language|lang)-\w/;
const HAS_OWN_COLOURS = /<font\b|<span\b(?! class="cloze")/i;
export const LOOKS_LIKE_RUST =
  /\b(?:fn \w+ ?[(<]|let (?:mut |\w+ ?: ?[&A-Ziuf]|\w+ = &)|impl[ <]|pub (?:fn|struct|enum)|(?:struct|enum|trait) [A-Z]\w* ?[<({]|dyn [A-Z]|(?:Vec|Box|Option|Result|Rc|Arc|RefCell|String)(?:<|::)|(?:std|core)::\w+::|use \w+::)|\w![([]|&(?:mut |'\w|str\b|self\b|\[\w)|#\[\w|<'\w+[,>:]|'static\b/;
const BREAKS_LINE = /^<\/?(?:br|div|p)\b/i;

/** Colours the Rust in a `pre` or `code` element. Its text and the tags inside it stay as they are. */
export function highlightCodeElement(html: string): string {
  if (html.length > MAX_HIGHLIGHTED_LENGTH || HAS_OWN_COLOURS.test(html)) return html;
  const pieces = splitAtTags(html);
  const texts = pieces.map((piece, at) =>
    at % 2 === 0 ? decodeEntities(piece) : BREAKS_LINE.test(piece) ? '\n' : '',
  );
  // Editors indent with no-break spaces, which the Rust parser does not take for spaces.
  const source = texts.join('').replaceAll('\u00a0', ' ');
  const isRust =
    SAYS_RUST.test(html) || (!SAYS_LANGUAGE.test(html) && LOOKS_LIKE_RUST.test(source));
  if (!isRust) return html;
  const { colours } = highlightRust(source);
  let end = 0;
  const coloured = texts.map((text, at) => {
    end += text.length;
    return at % 2 === 0
      ? colouredHtml({ text, colours: colours.slice(end - text.length, end) })
      : pieces[at];
  });
  return coloured.join('');
}
