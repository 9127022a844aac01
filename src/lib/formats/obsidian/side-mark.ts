/** Code, maths, links and Anki's gaps, in which nothing is card syntax. */
export const VERBATIM =
  /(`{1,9})[^`\n]+\1|\$\$[^$]+\$\$|\$(?!\s)[^$\n]+(?<!\s)\$(?!\w)|\{\{c\d+::.{0,2000}?\}\}|\[\[[^[\]\n]*\]\]/g;

const ROOT =
  /^(?:std|core|alloc|crate|super|tokio|serde|mem|io|fmt|fs|ptr|rc|cmp|ops|env|mpsc|iter|[iuf](?:\d+|size))$/;
const TYPE =
  /^(?:Self|Vec|VecDeque|String|Box|Option|Result|Rc|Arc|Weak|Cell|RefCell|Mutex|RwLock|Cow|Pin|Hash(?:Map|Set)|BTree(?:Map|Set)|Iterator|Default|Clone|Drop|Deref|From|Into|Ordering|Poll|Path|PathBuf|File|Duration|[A-Z])$/;
const MEMBER =
  /^(?:(?!(?:a|an|the|it|to)$)[a-z]\w*|[A-Z]{2,}|Some|None|Ok|Err|Item|Output|Target|Error|Owned|Borrowed|Less|Equal|Greater|Ready|Pending)$/;
/** Longer lines are searched only this far. */
const LONGEST_FRONT = 5000;

export interface SideMark {
  at: number;
  /** `:::` asks both ways. */
  length: 2 | 3;
}

/** The `::` between a line's sides. `paths` if it has none but those of Rust paths. */
export function sideMark(line: string): SideMark | 'paths' | undefined {
  const text = line.slice(0, LONGEST_FRONT).replace(VERBATIM, (found) => '`'.repeat(found.length));
  const marks = [...text.matchAll(/(?<!:):{2,3}(?!:)/g)].flatMap(({ 0: colons, index: at }) => {
    const [before, after] = [text.slice(0, at), text.slice(at + colons.length)];
    return before.trim() && after.trim()
      ? { at, length: colons.length as 2 | 3, before, after }
      : [];
  });
  const isTight = ({ length, before, after }: (typeof marks)[number]): boolean =>
    length === 2 && /[\w>]$/.test(before.slice(-1)) && /^(?:[a-zA-Z_{<]|\*(?![*\w]))/.test(after);
  const mark =
    marks.find((one) => !isTight(one)) ??
    marks.find(({ before, after }) => !isInPath(before.slice(-100), after));
  return mark ? { at: mark.at, length: mark.length } : marks.length > 0 ? 'paths' : undefined;
}

function isInPath(before: string, after: string): boolean {
  const [, joined, left] = /(::)?(\w*)$/.exec(before)!;
  const [, right, next] = /^(\w*)(::|[(<!]|)/.exec(after)!;
  // The back is a path: "Swap two values::std::mem::swap".
  const startsPath = next === '::' && (ROOT.test(right) || TYPE.test(right));
  if (startsPath && !joined && !ROOT.test(left)) return false;
  if (joined || ROOT.test(left) || right === '' || next === '::') return true;
  // "What is Box<T>::A pointer" against `Vec<T>::new`.
  if (left === '' || TYPE.test(left)) return MEMBER.test(right);
  return /^[A-Z]/.test(left) && /^[a-z]/.test(right) && (next === '(' || right.includes('_'));
}
