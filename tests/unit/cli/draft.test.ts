import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { describe, expect, test } from 'vitest';
import { programsOf } from '../../../src/lib/cards/kinds';
import { contentHash } from '../../../src/lib/formats/hash';
import { printMedia } from '../../../src/lib/formats/markdown-deck/embedded-media';
import { parseDeck } from '../../../src/lib/formats/markdown-deck/parse-deck';
import { skipRustc } from '../../support/rustc';
import { deckFolder, SOUND } from './deck-folder';

const LONGER =
  'fn longer(a: &str, b: &str) -> &str {\n    if a.len() > b.len() { a } else { b }\n}';
const PUSHES = `fn grow(list: &mut Vec<String>) {
    let first = &list[0];
    list.push(String::new());
    println!("{first}");
}`;

function folderWith(files, deck = '') {
  const folder = deckFolder(deck);
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder.path, name)), { recursive: true });
    writeFileSync(join(folder.path, name), text);
  }
  /** The deck's cards, once `outlives check` has passed them. */
  const checked = () => {
    const { status, stderr } = folder.run('check --no-cache deck.md');
    expect(status, stderr).toBe(0);
    return parseDeck(folder.read('deck.md'), 'deck.md').deck.cards;
  };
  return { ...folder, checked };
}
const claimed = (card, compiles) =>
  programsOf(card).find(({ claim }) => claim?.compiles === compiles);

describe.skipIf(skipRustc)('outlives draft', () => {
  test('cures what fails, breaks what compiles, and lists the rest', () => {
    const chapter = [
      '# Moves\n\n```rust\n# let text = String::new();\nlet other = text.clone();\nprintln!("{text}{other}");\n```',
      '```rust,ignore\nfn partial() { missing(); }\n```',
      '```rust\nfn broken( {\n```',
      '```rust\nconst TEXT: &str = include_str!("longer.rs");\n```',
      '```toml\nname = "x"\n```',
    ].join('\n\n');
    const folder = folderWith({ 'longer.rs': LONGER, 'grow.rs': PUSHES, 'chapter.md': chapter });
    const { status, stdout, stderr } = folder.run(
      'draft longer.rs grow.rs chapter.md --out deck.md',
    );
    expect(status, stderr).toBe(0);
    expect(stdout).toContain('3 cards added, 0 already there, 3 skipped');
    expect(stderr).toMatch(/chapter.md:9\n.*does not stand alone[^]*syntax error[^]*not allowed/);

    const [longer, grow, moves] = folder.checked();
    expect(longer.kind).toBe('fix');
    expect(claimed(longer, false).text).toBe(LONGER);
    expect(claimed(longer, true).text).toContain("longer<'a>(a: &'a str, b: &'a str) -> &'a str");
    expect(claimed(grow, true).text).toMatch(/println[^]*list\.push/);
    expect(claimed(grow, false).claim.codes).toEqual(['E0502']);
    expect(grow.programs[0].explanation.markdown).toContain('Line 2: immutable borrow occurs here');
    expect(claimed(moves, true).text).toMatch(/^fn main\(\) \{\n {4}let text/);
    expect(claimed(moves, false).claim.codes).toEqual(['E0382']);
  });

  test('adds to a deck once, and leaves what it has', () => {
    const bytes = new Uint8Array([1, 2, 3]);
    const media = `${printMedia({ id: contentHash(bytes), type: 'image/png', bytes })}\r\n`;
    const head = '\uFEFF---\r\nedition: 2021\r\n---\r\n\r\n## Mine   {#mine}\r\n\r\nKept.\r\n\r\n';
    const folder = folderWith({}, head + media);
    const draft = (input) =>
      spawnSync(process.execPath, [resolve('bin/outlives.js'), 'draft', '--out', 'deck.md'], {
        cwd: folder.path,
        input,
        encoding: 'utf8',
      });
    expect(draft(LONGER).stdout).toContain('1 card added');
    const text = folder.read('deck.md');
    expect([text.startsWith(head), text.endsWith(media)]).toEqual([true, true]);
    expect(folder.checked()[1].edition).toBe('2021');
    expect(draft(LONGER.replaceAll('    ', '\t')).stdout).toContain(
      '0 cards added, 1 already there',
    );
    expect(folder.read('deck.md')).toBe(text);
  });

  test.each([
    ['draft none.rs --out deck.md', 'no such file'],
    ['draft deck.md --out deck.md', 'both a source and the deck'],
    ['draft sound.rs --out sound.rs', 'ends in .md'],
    ['draft sound.rs --out broken.md', 'broken.md:3: this code fence is never closed'],
    ['draft empty.rs --out deck.md', 'nothing to draft'],
    ['draft --cargo nowhere --out deck.md', 'no such folder'],
  ])('"%s" is refused', (command, why) => {
    const files = { 'sound.rs': SOUND, 'empty.rs': '\n', 'broken.md': '## A\n\n```rust\n' };
    const folder = folderWith(files);
    const { status, stderr } = folder.run(command);
    expect([status, stderr]).toEqual([1, expect.stringContaining(why)]);
    for (const [name, text] of Object.entries(files)) expect(folder.read(name)).toBe(text);
  });

  test("cuts a crate's errors down, and leaves the crate as it was", () => {
    const manifest = (name, more = '') =>
      `[package]\nname = "${name}"\nversion = "0.1.0"\nedition = "2021"\n${more}`;
    const folder = folderWith({
      'helper/Cargo.toml': manifest('helper'),
      'helper/src/lib.rs':
        'pub struct Handle;\npub fn log(_: &str) {}\npub fn open() -> Handle { Handle }',
      'shop/Cargo.toml': manifest('shop', '[dependencies]\nhelper = { path = "../helper" }'),
      'shop/src/lib.rs': 'mod model;\nmod stock;',
      'shop/src/model.rs': `/// A secret.
#[derive(Debug, Clone)]
pub struct Item {
    pub name: String,
    pub price: u32,
}

pub fn unrelated() -> u8 { 1 }`,
      'shop/src/stock.rs': `use std::collections::{HashMap, HashSet};
use crate::model::Item;

pub struct Stock {
    items: Vec<crate::model::Item>,
    prices: HashMap<String, u32>,
    handle: helper::Handle,
}

impl Stock {
    pub fn names(&self) -> HashSet<&str> {
        self.items.iter().map(|item| item.name.as_str()).collect()
    }

    fn add(&mut self, item: Item) {
        helper::log("adding");
        self.items.push(item);
    }

    pub fn restock(&mut self, item: Item, eager: bool) {
        helper::log("restocking"); // a secret
        self.prices.insert(item.name.clone(), item.price);
        if eager {
            let first = &self.items[0];
            self.add(item);
            println!("{}", first.name);
        }
    }
}

pub fn twice() {
    let handle = helper::open();
    drop(handle);
    drop(handle);
}`,
    });
    const crate = join(folder.path, 'shop');
    const snapshot = () =>
      readdirSync(crate, { recursive: true }).map((name) => [
        name,
        name.includes('.') && readFileSync(join(crate, name), 'utf8'),
      ]);
    const before = snapshot();
    const cache = { XDG_CACHE_HOME: join(folder.path, 'cache'), CARGO_NET_OFFLINE: 'true' };
    const { status, stderr } = folder.run('draft --cargo shop --out deck.md', cache);
    expect(status, stderr).toBe(0);
    expect(snapshot()).toEqual(before);
    expect(stderr).toContain('build scripts');
    expect(stderr).toMatch(/stock.rs:34\n {2}skipped: E0382 .*does not stand alone.*helper/);

    const [card] = folder.checked();
    const { text, claim, edition } = claimed(card, false);
    expect([claim.codes, edition]).toEqual([['E0502'], '2021']);
    expect(text).toContain('self.add(item);');
    expect(text).not.toMatch(/helper|secret|unrelated|price|Hash|crate::|if eager/);
    expect(claimed(card, true)).toBeDefined();
  });
});
