import { expect, test } from 'vitest';
import { honestyTest } from '../../../src/compiler/drafting/changes/honesty';
import { candidatesFor } from '../../../src/compiler/drafting/changes/table';
import { programsIn } from '../../../src/compiler/drafting/documents';

/** The changed forms of a one-line program, with rustc pointing at `«…»`. */
function formsOf(marked, label = '') {
  const text = marked.replace(/[«»]/g, '');
  const [column, endColumn] = [marked.indexOf('«'), marked.indexOf('»') - 1];
  const spans = [{ line: 1, endLine: 1, column, endColumn, label, primary: true }];
  const judgement = { errors: [{ spans, notes: [] }], suggestions: [] };
  return candidatesFor(text, judgement).map((candidate) => candidate.text);
}

test.each([
  ['fn f(a: &u8, b: &u8) -> «&»u8 { b }', "fn f<'a>(a: &u8, b: &'a u8) -> &'a u8 { b }"],
  ["fn f<'a, T>(t: &'a T) { «t» }", "fn f<'a, T: 'a>(t: &'a T) { t }"],
  ['fn f(s: &u8) -> Box<dyn A> { «s» }', "fn f(s: &u8) -> Box<dyn A + '_> { s }"],
  ["fn f<'a, F: Fn(&'a u8)>(«g»: F) {}", 'fn f<F: Fn(&u8)>(g: F) {}'],
  ['fn f() { run(«|| x»); }', 'fn f() { run(move || x); }'],
  ['fn f() { «x».map(g); }', 'fn f() { x.as_ref().map(g); }'],
  ['fn f() { «a();» b(); }', 'fn f() { b(); a(); }'],
  ['fn f() -> &str { «&s» }', 'fn f() -> String { s }'],
])('the table turns %j into %j', (marked, changed) => {
  expect(formsOf(marked)).toContain(changed);
});

test('strings and comments are never edited', () => {
  const quoted = '"&x || y" /* &str */';
  const forms = formsOf(`fn f(x: &u8) { «g(${quoted}, x)»; }`);
  expect(forms.length).toBeGreaterThan(0);
  for (const form of forms) expect(form).toContain(quoted);
});

test('to change or drop a copy is no cure', () => {
  expect(formsOf('fn f() { «v».push(1); }', 'mutable borrow occurs here').join()).not.toContain(
    'clone',
  );
  expect(formsOf('fn f() { drop(«v»); }', 'value moved here').join()).not.toMatch(/clone|drop\(&/);
  expect(formsOf('fn f() { let a = «&mut v[0]»; }').join()).not.toContain('value');
  expect(formsOf('fn f() { let a = «m.get_mut(k)»; }').join()).not.toMatch(
    /get_mut\(k\)\.(clone|copi)/,
  );
});

test.each([
  ['a(); b();', 'a();'],
  ['a().await;', 'a();'],
  ['let a = &mut log;', 'let a = log.clone();'],
  ['let a: u8;', 'let a: u8 = 42;'],
  ['a = b;', 'let a = b;'],
  ['a(b);', 'a(todo!());'],
])('%j does not do its work as %j', (body, changed) => {
  const isHonest = honestyTest(`fn f() { ${body} }`);
  expect([body, changed].map((one) => isHonest(`fn f() { ${one} }`))).toEqual([true, false]);
});

test("a document's fences are read as rustdoc reads them", () => {
  const fence =
    '- Item\n\n  ```rust,edition2018\n  # use a::b;\n  #\n  #[derive(X)]\n  struct S;\n  b()?;\n  # Ok::<(), E>(())\n  ```';
  expect(programsIn(`${fence}\n\n\`\`\`text\nlet a = 1;\n\`\`\``, 'a.md')).toEqual([
    {
      where: 'a.md:3',
      edition: '2018',
      text: 'use a::b;\n\n#[derive(X)]\nstruct S;\n\nfn main() -> Result<(), impl std::fmt::Debug> {\n    b()?;\n    Ok::<(), E>(())\n}',
    },
  ]);
});
