/** After a name or `::`, as in `Vec<T>`, `Box<dyn Fn()>` and `parse::<u8>`. */
const TYPE_ARGUMENT =
  /(?<=[\w:])<([A-Z]\w*|[iuf](?:\d+|size)|bool|char|str|dyn|impl|fn|const|std)(?=[>,<:(\s])/g;
const NEEDS_NO_CLOSING = /^(?:BR|Br|HR|IMG|WBR|LI|TD|TH|TR|DD|DT|DIV|SPAN|FONT|SOURCE|INPUT)$/;

/** Tools that write packages often leave `Vec<T>` unescaped, and a browser would swallow the `<T>`. */
export function escapeGenerics(html: string): string {
  let closed: Set<string> | undefined;
  return html.replace(TYPE_ARGUMENT, (whole, name: string) => {
    closed ??= new Set(html.match(/(?<=<\/)\w+/g));
    return closed.has(name) || NEEDS_NO_CLOSING.test(name) ? whole : `&lt;${name}`;
  });
}
