"""What Anki makes of a collection, as JSON. Usage: describe.py PACKAGE… imports each in turn first.
The word "delete" among them deletes every deck."""

import hashlib
import json
import sys
import tempfile
from datetime import date, datetime, timedelta
from pathlib import Path

from anki.collection import Card, Collection, ImportAnkiPackageOptions, ImportAnkiPackageRequest

PHASES = ["new", "learning", "review", "relearning"]
LAST_DAY_NUMBER = 1e9


def import_package(col: Collection, path: str) -> None:
    options = ImportAnkiPackageOptions(with_scheduling=True)
    col.import_anki_package(ImportAnkiPackageRequest(package_path=path, options=options))


def due_of(col: Collection, card: Card) -> dict | None:
    due = card.odue if card.odid else card.due
    if PHASES[card.type] == "new":
        return None
    if due > LAST_DAY_NUMBER:
        return {"atMs": due * 1000}
    today = datetime.fromtimestamp(col.sched.day_cutoff).date() - timedelta(days=1)
    return {"day": (today - date(1970, 1, 1)).days + due - col.sched.today}


def describe_card(col: Collection, card: Card) -> dict:
    note, rendered = card.note(), card.render_output()
    reviews = col.db.all("select id, ease, time from revlog where cid = ? and ease > 0 order by id", card.id)
    return {
        "guid": note.guid,
        "ordinal": card.ord,
        "noteType": note.note_type()["name"],
        "deck": col.decks.name(card.odid or card.did),
        "front": rendered.question_text,
        "back": rendered.answer_text,
        "tags": note.tags,
        "suspended": card.queue == -1,
        "phase": PHASES[card.type],
        "due": due_of(col, card),
        "reviews": [{"atMs": at, "button": button, "tookMs": took} for at, button, took in reviews],
    }


def recall_of(col: Collection, card_id: int) -> float:
    return col.card_stats_data(card_id).fsrs_retrievability


def describe(col: Collection) -> dict:
    files = sorted(Path(col.media.dir()).iterdir())
    return {
        "cards": [describe_card(col, col.get_card(id)) for id in sorted(col.find_cards(""))],
        "media": {file.name: hashlib.sha256(file.read_bytes()).hexdigest() for file in files},
    }


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        col = Collection(f"{folder}/collection.anki2")
        for path in sys.argv[1:]:
            if path == "delete":
                col.decks.remove([deck.id for deck in col.decks.all_names_and_ids()])
            else:
                import_package(col, path)
        checks = {
            "missingMedia": list(col.media.check().missing),
            "emptyCards": len(col.get_empty_cards().notes),
            "recall": {col.get_card(id).note().guid: recall_of(col, id) for id in col.find_cards("")},
        }
        description = describe(col)
        report, is_sound = col.fix_integrity()
        json.dump({**description, **checks, "problems": "" if is_sound else report}, sys.stdout)
        col.close()
