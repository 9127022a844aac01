"""Has Anki write a package of each kind, and what it shows for them. Usage: write_samples.py FOLDER"""

import json
import sys
import tempfile
from pathlib import Path

from anki.collection import Collection, ExportAnkiPackageOptions

from describe import describe
from sample_notes import add_sample_notes

AGAIN, HARD, GOOD, EASY = 1, 2, 3, 4
DAY_SECONDS = 86_400


def answer(col: Collection, card_id: int, *buttons: int) -> None:
    for button in buttons:
        card = col.get_card(card_id)
        card.start_timer()
        card.timer_started -= 5
        col.sched.answerCard(card, button)


def let_days_pass(col: Collection, days: int) -> None:
    """Anki reads the real clock, so the past is moved back instead."""
    seconds = days * DAY_SECONDS
    col.db.execute("update col set crt = crt - ?", seconds)
    col.db.execute("update revlog set id = id - ?", seconds * 1000)
    col.db.execute("update cards set due = due - ? where due > 1e9", seconds)
    col.db.execute("update cards set data = json_set(data, '$.lrt', (data ->> 'lrt') - ?) where data like '%lrt%'", seconds)
    col.close()
    col.reopen()


def study(col: Collection) -> None:
    ids = sorted(col.find_cards(""))
    known, lapsed, learning, forgotten, moved, unanswered, paused, filtered, paused_new, buried = ids[2:12]
    for card_id in known, lapsed, forgotten, moved, paused, filtered, buried:
        answer(col, card_id, GOOD, GOOD)
    let_days_pass(col, 3)
    answer(col, known, HARD)
    answer(col, lapsed, GOOD)
    col.sched.schedule_cards_as_new([forgotten])
    let_days_pass(col, 9)
    answer(col, known, EASY)
    answer(col, lapsed, AGAIN)
    answer(col, learning, AGAIN, GOOD)
    col.sched.set_due_date([moved], "40")
    col.sched.set_due_date([unanswered], "7!")
    col.sched.suspend_cards([paused, paused_new])
    col.sched.bury_cards([buried])
    deck = col.sched.get_or_create_filtered_deck(0)
    deck.name = "Cram"
    del deck.config.search_terms[1:]
    deck.config.search_terms[0].search = f"cid:{filtered}"
    col.sched.add_or_update_filtered_deck(deck)


def export(col: Collection, path: Path, legacy: bool, with_scheduling: bool = True) -> None:
    options = ExportAnkiPackageOptions(with_scheduling=with_scheduling, with_media=True, legacy=legacy)
    col.export_anki_package(out_path=str(path), options=options, limit=None)


def write_samples(out: Path, col: Collection) -> None:
    col.set_config("fsrs", True)
    add_sample_notes(col)
    study(col)
    (out / "expected.json").write_text(json.dumps(describe(col), indent=1, ensure_ascii=False) + "\n", "utf-8")
    export(col, out / "modern.apkg", legacy=False)
    export(col, out / "legacy.apkg", legacy=True)
    for name, legacy in ("modern", False), ("legacy", True):
        col.export_collection_package(str(out / f"{name}.colpkg"), include_media=True, legacy=legacy)
        col.reopen()

    # Without scheduling, Anki would export the filtered deck as the home of its card.
    col.sched.empty_filtered_deck(col.decks.id("Cram"))
    note = col.get_note(col.find_notes("Every other lifetime")[0])
    note["Front"] = "Which lifetimes does <code>'static</code> outlive?"
    col.update_note(note)
    export(col, out / "edited-without-history.apkg", legacy=False, with_scheduling=False)


if __name__ == "__main__":
    out = Path(sys.argv[1]).resolve()
    out.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory() as folder:
        col = Collection(f"{folder}/collection.anki2")
        write_samples(out, col)
        col.close()
