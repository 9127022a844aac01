"""The notes of the sample packages: every feature that the reader claims, in our own words."""

import io
import struct
import wave
import zlib
from html import escape

from anki.collection import Collection

RUST = """#[derive(Debug)]
struct Foo<'a, T> {
    items: &'a [u8],
    rest: Vec<T>,
}

fn pick(a: usize, b: usize, v: &mut Vec<u8>) -> bool {
    std::mem::swap(&mut v[0], &mut 1);
    let same = |x| x;
    if a < b { if same(true) { return true; }}
    false
}
macro_rules! twice { ($x:expr) => {{ $x; $x }} }"""

CLOZES = [
    "A {{c1::shared}} borrow may be copied, and a {{c2::mutable::which kind?}} one may not.",
    "{{c1::Each value has {{c2::one}} owner}} at a time.",
    "Both {{c1,2::Send}} and {{c2::Sync}} are auto traits, unlike {{c1::Clone}}.",
    "<pre><code>fn first&lt;'a&gt;(x: &amp;{{c1::'a}} str) -&gt; &amp;'a str {\n    x\n}</code></pre>",
    "As in Anki, {{c1::String::new()}} has a hint, and {{c3::std&#58;&#58;mem}} has none.",
    "The first two braces close {{c1::Foo { x }}}, and <code>if a {{ b }}</code> is text.",
]


def picture() -> bytes:
    def chunk(name: bytes, data: bytes) -> bytes:
        return struct.pack(">I", len(data)) + name + data + struct.pack(">I", zlib.crc32(name + data))

    header = struct.pack(">IIBBBBB", 48, 32, 8, 2, 0, 0, 0)
    pixels = zlib.compress((b"\0" + b"\xce\x42\x2b" * 48) * 32)
    return b"\x89PNG\r\n\x1a\n" + chunk(b"IHDR", header) + chunk(b"IDAT", pixels) + chunk(b"IEND", b"")


def silence() -> bytes:
    buffer = io.BytesIO()
    with wave.open(buffer, "wb") as sound:
        sound.setparams((1, 1, 8000, 0, "NONE", ""))
        sound.writeframes(b"\x80" * 800)
    return buffer.getvalue()


def add_note(col: Collection, deck: str, type_name: str, fields: list[str], tags: str = "") -> None:
    note = col.new_note(col.models.by_name(type_name))
    note.fields[: len(fields)] = fields
    note.tags = tags.split()
    # Fixed, so that the samples keep their card ids when they are written again.
    note.guid = f"sample/{col.note_count()}"
    col.add_note(note, col.decks.id(deck))


def add_note_type(col: Collection, name: str, fields: list[str], sides: list[tuple[str, str]], css: str) -> None:
    note_type = col.models.new(name)
    for field in fields:
        col.models.add_field(note_type, col.models.new_field(field))
    for number, (front, back) in enumerate(sides, 1):
        template = col.models.new_template(f"Card {number}")
        template.update(qfmt=front, afmt=back)
        col.models.add_template(note_type, template)
    note_type["css"] = css
    col.models.add(note_type)


def add_sample_notes(col: Collection) -> None:
    col.media.write_data("red box é.png", picture())
    col.media.write_data("silence.wav", silence())
    add_note_type(
        col,
        "Error code",
        ["Code", "Meaning", "Cure", "Reading"],
        [
            (
                "{{Code}} in {{Subdeck}}{{#Cure}} (curable{{^Reading}}, unread{{/Reading}}){{/Cure}}",
                '{{FrontSide}}<hr id=answer><b class="meaning">{{Meaning}}</b> {{text:Cure}} {{Tags}}',
            ),
            (
                "{{#Reading}}{{kanji:Reading}} {{unknown:Code}} on {{Card}} of {{Type}}{{/Reading}}",
                "{{kana:Reading}} / {{furigana:Reading}} / {{Deck}}",
            ),
        ],
        ".card { text-align: left; }\n.meaning { color: green; }",
    )

    code = f"<pre><code>{escape(RUST, quote=False)}</code></pre>"
    add_note(col, "Rust", "Basic", ["What does <code>&amp;'static str</code> outlive?", "Every other lifetime."], "lifetimes rust::basics")
    add_note(col, "Rust", "Basic", [f"Does this survive?{code}", "Yes: a &lt; b."])
    add_note(col, "Rust", "Basic (and reversed card)", ["<code>Box&lt;T&gt;</code>", "An owning pointer"])
    add_note(col, "Rust", "Basic (optional reversed card)", ["Rc", "Counted, for one thread", "y"])
    add_note(col, "Rust", "Basic (optional reversed card)", ["Arc", "Counted, for many threads"])
    add_note(col, "Rust", "Basic (type in the answer)", ["Which keyword makes a closure own its captures?", "move"])
    add_note(col, "Rust::Media", "Basic", ['Which colour? <img src="red box é.png">', "Red [sound:silence.wav]"])
    add_note(col, "Rust::Media", "Basic", [r"How many values has a byte? \(2^8\)", r"\[2^8 = 256 &lt; 300\]"])
    for text in CLOZES:
        add_note(col, "Rust::Gaps", "Cloze", [text, "From the chapter on ownership."])
    add_note(col, "Rust::Errors::Borrowing", "Error code", ["E0499", "Two mutable borrows", "<i>End</i> the first", ""], "errors")
    add_note(col, "Rust::Errors::Borrowing", "Error code", ["E0502", "Mixed borrows", "<br>", "借用[しゃくよう]"])
    shape = "{{c1::image-occlusion:rect:left=.1:top=.1:width=.5:height=.5:oi=1}}"
    add_note(col, "Rust::Media", "Image Occlusion", [shape, '<img src="red box é.png">', "A masked box"])

    deck = col.decks.by_name("Rust")
    deck["desc"] = "Cards <b>about</b> Rust."
    col.decks.save(deck)
