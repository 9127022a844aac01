import { ancestorsOf, nodesOf, statementsOf, type Node } from './syntax';

// Ways to content rustc without curing anything. Each name completes "It dodges the goal with".
const WORDS = new Map([
  ['unsafe', '`unsafe`'],
  ...['todo', 'unimplemented', 'unreachable', 'panic', 'stringify', 'macro_rules'].map(
    (name) => [name, `\`${name}!\``] as const,
  ),
  ...['exit', 'abort', 'panic_any', 'resume_unwind', 'leak', 'forget', 'cfg', 'cfg_attr'].map(
    (name) => [name, `\`${name}\``] as const,
  ),
]);
const COPYING = ['clone', 'cloned', 'to_owned', 'to_string', 'to_vec'];
const FORBIDS_COPYING = /\b(without|no|not|never)\b[^.]*\b(copy|copie|clon|allocat)/i;

const JUMPS = ['ReturnExpression', 'BreakExpression', 'ContinueExpression'];
/** What is inside these may be skipped, so a jump there leaves the rest alive. */
const BRANCHES =
  /^(If|While|For|Loop|Closure)Expression$|^(MatchArm|AsyncBlock|FunctionItem|SourceFile)$/;

/** `goal` is the puzzle's wording, which may rule out copying. */
function dodgesIn(text: string, goal: string = ''): Map<string, number> {
  const counts = new Map<string, number>();
  const count = (name: string): unknown => counts.set(name, (counts.get(name) ?? 0) + 1);
  const forbidsCopying = FORBIDS_COPYING.test(goal);
  for (const node of nodesOf(text)) {
    if (/Identifier$|^unsafe$|^macro_rules$/.test(node.name) && !node.firstChild) {
      const word = text.slice(node.from, node.to).replace(/^r#/, '');
      if (WORDS.has(word)) count(WORDS.get(word)!);
      else if (forbidsCopying && COPYING.includes(word)) count('a copy, which the goal rules out');
    } else if (node.name === 'LoopExpression' && !hasWayOut(node)) {
      count('a loop that never ends');
    } else if (JUMPS.includes(node.name) && skipsCode(node)) {
      count('a jump over code, which rustc then does not check');
    }
  }
  return counts;
}

/** The first dodge that `text` has more of than any of `allowed`. */
export function newDodge(text: string, allowed: string[], goal: string = ''): string | undefined {
  const before = allowed.map((one) => dodgesIn(one, goal));
  return [...dodgesIn(text, goal)].find(([name, count]) =>
    before.every((one) => count > (one.get(name) ?? 0)),
  )?.[0];
}

function hasWayOut(loop: Node): boolean {
  let found = false;
  loop.cursor().iterate(({ name }) => {
    found ||= ['BreakExpression', 'ReturnExpression', 'TryExpression'].includes(name);
  });
  return found;
}

function skipsCode(jump: Node): boolean {
  let inner = jump;
  for (const outer of ancestorsOf(jump)) {
    if (BRANCHES.test(outer.name) || inner.prevSibling?.name === 'else') return false;
    if (outer.name === 'Block' && statementsOf(outer).at(-1)!.from !== inner.from) return true;
    if (outer.name !== 'Block' && outer.name !== 'ExpressionStatement') return true;
    inner = outer;
  }
  return false;
}
