"""Has Anki write a large package, then times Anki's own import of it. Prints JSON."""

import argparse
import json
import random
import tempfile
import time
from pathlib import Path

from anki.collection import AddNoteRequest, Collection, ExportAnkiPackageOptions

from describe import import_package

DAY_MS = 86_400_000
DECKS = 10


def add_cards(col: Collection, count: int) -> None:
    """Of every ten cards, two are clozes, two hold Rust code and six are plain."""
    basic, cloze = col.models.by_name("Basic"), col.models.by_name("Cloze")
    decks = [col.decks.id(f"Large::Part {number + 1}") for number in range(DECKS)]
    requests = []
    for n in range(count):
        note = col.new_note(cloze if n % 5 == 0 else basic)
        if n % 5 == 0:
            note.fields = [f"Value {n} is {{{{c1::dropped}}}} when its owner leaves its scope.", ""]
        elif n % 5 == 1:
            code = f"fn pick_{n}&lt;'a&gt;(x: &amp;'a str, y: &amp;str) -&gt; &amp;'a str {{\n    x\n}}"
            note.fields = [f"Does this compile?<pre><code>{code}</code></pre>", "Yes: only <b>x</b> is returned."]
        else:
            note.fields = [f"Question {n}: how long does a borrow last?", f"Answer {n}: until its <b>last use</b>."]
        note.tags = [f"tag{n % 20}"]
        requests.append(AddNoteRequest(note, decks[n * DECKS // count]))
    col.add_notes(requests)


def add_reviews(col: Collection, count: int) -> None:
    """Rows are written directly, since the scheduler can only answer at the present moment."""
    chance = random.Random(1)
    ids = sorted(col.find_cards(""))
    now_ms = int(time.time() * 1000)
    reviews, cards = [], []
    for n, card_id in enumerate(ids[:count]):
        of_card = count // len(ids) + (n < count % len(ids))
        intervals = [chance.randint(1, 2 + 4 * min(step, 15)) for step in range(of_card)]
        days_since = chance.randint(1, intervals[-1])
        days_ago = sum(intervals[:-1]) + days_since
        for step, days in enumerate(intervals):
            button = chance.choices([2, 3, 4], [1, 8, 1])[0]
            before = intervals[step - 1] if step else 0
            reviews.append((now_ms - days_ago * DAY_MS - n, card_id, button, days, before, min(step, 1)))
            days_ago -= days
        cards.append((col.sched.today - days_since + intervals[-1], intervals[-1], of_card, card_id))
    col.db.executemany("insert into revlog values (?, ?, -1, ?, ?, ?, 2500, 6000, ?)", reviews)
    col.db.executemany("update cards set type = 2, queue = 2, factor = 2500, due = ?, ivl = ?, reps = ? where id = ?", cards)


def write_package(col: Collection, path: Path, cards: int, reviews: int) -> None:
    add_cards(col, cards)
    col.db.transact(lambda: add_reviews(col, reviews))
    options = ExportAnkiPackageOptions(with_scheduling=True, with_media=True, legacy=False)
    col.export_anki_package(out_path=str(path), options=options, limit=None)


def time_import(col: Collection, path: Path) -> dict:
    start = time.perf_counter()
    import_package(col, str(path))
    seconds = time.perf_counter() - start
    reviews = col.db.scalar("select count() from revlog")
    return {"cards": col.card_count(), "reviews": reviews, "ankiImportSeconds": round(seconds, 3)}


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("out", type=Path)
    parser.add_argument("cards", type=int)
    parser.add_argument("reviews", type=int, nargs="?", default=0)
    arguments = parser.parse_args()
    out = arguments.out.resolve()
    out.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory() as folder:
        source, target = Collection(f"{folder}/source.anki2"), Collection(f"{folder}/target.anki2")
        write_package(source, out, arguments.cards, arguments.reviews)
        source.close()
        print(json.dumps(time_import(target, out)))
        target.close()
