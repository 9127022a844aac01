import type { Diagnostic, Span } from '../../lib/cards/diagnostic';
import { childrenOf, nodesOf, type Node } from '../../lib/cards/typed/syntax';

export interface Range {
  from: number;
  to: number;
}

/** A program and its syntax tree. */
export class Parsed {
  readonly nodes: Node[];

  constructor(readonly text: string) {
    this.nodes = nodesOf(text);
  }

  textOf({ from, to }: Range): string {
    return this.text.slice(from, to);
  }

  named(...names: string[]): Node[] {
    return this.nodes.filter(({ name }) => names.includes(name));
  }

  /** The innermost node that holds all of a range. */
  around(range: Range): Node {
    return this.nodes.findLast((node) => holds(node, range)) ?? this.nodes[0];
  }

  /** The names that a part uses, those in a format string's braces too. */
  namesIn(part: Node): Set<string> {
    const names = descendantsOf(part).flatMap((node) => {
      if (node.name.endsWith('Identifier') && !node.firstChild) return this.textOf(node);
      return node.name === 'String' ? (this.textOf(node).match(/(?<=\{)\w+/g) ?? []) : [];
    });
    return new Set(names);
  }

  rangeOf({ line, column, endLine, endColumn }: Span): Range {
    const lines = this.text.split('\n');
    const start = (number: number): number =>
      lines.slice(0, number - 1).reduce((sum, { length }) => sum + length + 1, 0);
    return { from: start(line) + column, to: start(endLine) + endColumn };
  }

  /** Where rustc points, its notes included. */
  marksOf(errors: Diagnostic[]): (Range & Span)[] {
    return errors
      .flatMap(({ spans, notes }) => [
        ...spans,
        ...notes.flatMap((note) => (note.level === 'note' ? note.spans : [])),
      ])
      .map((span) => ({ ...span, ...this.rangeOf(span) }));
  }

  /** What stands before a node on its line, if that is only spaces. */
  indentOf({ from }: Range): string | null {
    const before = this.text.slice(this.text.lastIndexOf('\n', from - 1) + 1, from);
    return from === 0 ? '' : before.trim() === '' ? before : null;
  }

  /** What goes between a statement and one that is put before it. */
  breakBefore(statement: Range): string {
    const indent = this.indentOf(statement);
    return indent === null ? ' ' : `\n${indent}`;
  }

  /** A part's text, for a place that is as deep as `target`. */
  movedTo(part: Range, target: Range): string {
    const [from, to] = [this.indentOf(part) ?? '', this.indentOf(target) ?? ''];
    return this.textOf(part).replaceAll(`\n${from}`, `\n${to}`);
  }

  /** A part with the space before it, so that taking it out leaves no empty line. */
  withSpaceBefore({ from, to }: Range): Range {
    return { from: this.text.slice(0, from).trimEnd().length, to };
  }
}

export function holds(outer: Range, inner: Range): boolean {
  return outer.from <= inner.from && inner.to <= outer.to;
}

export function overlap(a: Range, b: Range): boolean {
  return a.from < b.to && b.from < a.to;
}

/** The node too, but nothing inside those for which `skips` holds. */
export function descendantsOf(node: Node, skips: (inner: Node) => boolean = () => false): Node[] {
  const inner = childrenOf(node).filter((child) => !skips(child));
  return [node, ...inner.flatMap((child) => descendantsOf(child, skips))];
}
