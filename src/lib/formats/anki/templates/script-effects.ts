/** What a template's scripts seem to do to an element. They are only read, never run. */
export interface Effects {
  shows: boolean;
  hides: boolean;
  rewrites: boolean;
}

const LONGEST_SCRIPT = 200_000;
const MOST_MENTIONS = 20;
const STATEMENT_LENGTH = 200;

const HIDDEN_CLASS = /\(\s*["'`][\w-]*(?:hid|invisible)/.source;
const SHOWN_CLASS = /\(\s*["'`](?:is-)?(?:show|visible|active|reveal|open|ready|loaded|fade-?in)/
  .source;
const STYLE =
  /(?:\.style\.|\.css\(\s*["'])(display|visibility|opacity)["']?\s*[=,](?!=)\s*["'`]?([\w.-]*)/g;
const SHOWS = new RegExp(
  `\\.(?:show|fadeIn|slideDown|toggle)\\(|\\.hidden\\s*=\\s*false|\\.remove(?:Attribute|Class)?${HIDDEN_CLASS}|\\.add(?:Class)?${SHOWN_CLASS}`,
);
const HIDES = new RegExp(
  `\\.(?:hide|fadeOut)\\(|\\.remove\\(\\)|\\.hidden\\s*=\\s*true|\\.add(?:Class)?${HIDDEN_CLASS}`,
);
const REWRITES = /\.(?:innerHTML|innerText|textContent|outerHTML)\s*=(?!=)|\.(?:html|text)\([^)]/;

/** The text of a template's scripts and event handlers, if it has any. A script in another file has none. */
export function scriptsOf(template: string): string | undefined {
  const found = template.matchAll(
    /<script\b[^<>]*>(.*?)(?:<\/script\s*>|$)|\son[a-z]+\s*=\s*(?:"([^"]*)"|'([^']*)')/gis,
  );
  const bodies = Array.from(found, ([, body, double, single]) => body ?? double ?? single);
  return bodies.length > 0 ? bodies.join(';\n').slice(0, LONGEST_SCRIPT) : undefined;
}

/** `names` are the element's id and classes. */
export function effectsOn(names: string[], script: string): Effects {
  const statements = names.flatMap((name) => statementsAbout(name, script)).join('\n');
  const values = Array.from(statements.matchAll(STYLE), ([, , value]) =>
    /^(?:none|hidden|0)$/.test(value),
  );
  return {
    shows: values.includes(false) || SHOWS.test(statements),
    hides: values.includes(true) || HIDES.test(statements),
    rewrites: REWRITES.test(statements),
  };
}

/** What follows a look-up of the element, and each use of a variable that holds it. */
function statementsAbout(name: string, script: string): string[] {
  if (!/^[\w-]+$/.test(name) || !script.includes(name)) return [];
  const following = (pattern: RegExp): { rest: string; at: number }[] =>
    [...script.matchAll(pattern)].slice(0, MOST_MENTIONS).map(({ 0: found, index }) => ({
      rest: script.slice(index + found.length, index + found.length + STATEMENT_LENGTH),
      at: index,
    }));
  const statement = ({ rest }: { rest: string }): string =>
    /^\.(?:forEach|each)\(/.test(rest) ? rest.split(/\)\s*;|\}/)[0] + ')' : rest.split(/[;\n]/)[0];
  const lookUps = following(new RegExp(`["'\`][#.]?${name}["'\`]\\s*\\)`, 'g'));
  const variables = lookUps.flatMap(
    ({ at }) =>
      /(\w+)\s*(?:=|of)\s*[\w$.]+\(\s*$/.exec(script.slice(Math.max(0, at - 80), at))?.[1] ?? [],
  );
  const uses = [...new Set(variables)].flatMap((variable) =>
    following(new RegExp(`(?<![\\w.])${variable}(?=[.[])`, 'g')),
  );
  return [...lookUps, ...uses].map(statement);
}
