// The plugins that look for circles pass over imports of types, which tangle a design just as much.
import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';

const ROOT = resolve(import.meta.dirname, '../..');
const IMPORT = /(?:from |import\(\s*|import )'((?:\.\.?|\$lib)\/[^'?]*)/g;

/**
 * @param {string} file
 * @param {string} text
 * @returns {{ target: string, index: number }[]}
 */
function importsIn(file, text) {
  return [...text.matchAll(IMPORT)].flatMap(({ 1: name, index }) => {
    const path = name.startsWith('$lib')
      ? join(ROOT, 'src', name.slice(1))
      : resolve(dirname(file), name);
    const target = [`${path}.ts`, path].find((one) => existsSync(one) && statSync(one).isFile());
    return target ? { target, index } : [];
  });
}

/** @type {Map<string, { changedAtMs: number, targets: string[] }>} */
const known = new Map();

/** @type {(file: string) => string[]} */
function targetsOf(file) {
  const changedAtMs = statSync(file).mtimeMs;
  const entry = known.get(file);
  if (entry?.changedAtMs === changedAtMs) return entry.targets;
  const targets = importsIn(file, readFileSync(file, 'utf8')).map(({ target }) => target);
  known.set(file, { changedAtMs, targets });
  return targets;
}

/** @type {(from: string, to: string, visited: Set<string>) => string[] | null} */
function pathBetween(from, to, visited) {
  if (from === to) return [to];
  if (visited.has(from)) return null;
  visited.add(from);
  for (const next of targetsOf(from)) {
    const path = pathBetween(next, to, visited);
    if (path) return [from, ...path];
  }
  return null;
}

/** @type {(file: string) => string} */
const named = (file) => relative(join(ROOT, 'src'), file).replaceAll('\\', '/');

/**
 * Its option gives, for each layer's folder, the layers that it may import.
 * @type {import('eslint').Rule.RuleModule}
 */
export const oneWayImports = {
  meta: { schema: [{ type: 'object' }] },
  create({ filename, sourceCode, options: [layers], report }) {
    /** @type {(file: string) => string | undefined} */
    const layerOf = (file) => Object.keys(layers).find((one) => named(file).startsWith(`${one}/`));
    return {
      Program() {
        const visited = new Set();
        for (const { target, index } of importsIn(filename, sourceCode.text)) {
          const loc = sourceCode.getLocFromIndex(index);
          const [own, other] = [layerOf(filename), layerOf(target)];
          if (own && other && own !== other && !layers[own].includes(other))
            report({ loc, message: `${own} may not import ${other}.` });
          const circle = pathBetween(target, filename, visited);
          if (circle) report({ loc, message: `A circle: ${circle.map(named).join(' → ')}.` });
        }
      },
    };
  },
};
