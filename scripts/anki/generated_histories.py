"""Has Anki study cards at random, export them, and say what it remembers of each as JSON.
Usage: generated_histories.py OUT.apkg CARDS SEED"""

import json
import random
import sys
import tempfile
from pathlib import Path

from anki.collection import Collection

from describe import describe_card
from write_samples import answer, export, let_days_pass

GAPS_IN_DAYS = [1, 1, 2, 1, 4, 7, 3, 15, 1, 30, 9, 60, 2, 5]
MINUTES_A_DAY = 1440


def add_cards(col: Collection, count: int) -> list[int]:
    """Half of them in a deck whose learning steps last days."""
    slow = col.decks.get(col.decks.id("Long steps"))
    config = col.decks.add_config("Long steps")
    config["new"]["delays"] = [10, MINUTES_A_DAY, 3 * MINUTES_A_DAY]
    config["lapse"]["delays"] = [10, MINUTES_A_DAY]
    config["lapse"]["leechFails"] = 99
    col.decks.update_config(config)
    col.decks.set_config_id_for_deck_dict(slow, config["id"])
    for number in range(count):
        note = col.new_note(col.models.by_name("Basic"))
        note["Front"], note["Back"] = f"Card {number}", "Back"
        col.add_note(note, slow["id"] if number % 2 else col.decks.id("Short steps"))
    return sorted(col.find_cards(""))


def answer_in_filtered_deck(col: Collection, card_id: int, button: int, reschedule: bool) -> None:
    deck = col.sched.get_or_create_filtered_deck(0)
    deck.name, deck.config.reschedule = "Cram", reschedule
    del deck.config.search_terms[1:]
    deck.config.search_terms[0].search = f"cid:{card_id}"
    deck_id = col.sched.add_or_update_filtered_deck(deck).id
    answer(col, card_id, button)
    col.decks.remove([deck_id])


def act(col: Collection, card_id: int, chance: random.Random) -> str:
    button = chance.choices([1, 2, 3, 4], [2, 1, 6, 1])[0]
    actions = ["rest", "answer", "repeat", "reset", "unlogged reset", "set due", "filtered", "cram", "cut"]
    action = chance.choices(actions, [20, 40, 20, 2, 2, 3, 3, 3, 2])[0]
    if action in ("answer", "repeat"):
        answer(col, card_id, *([button] if action == "answer" else [button, chance.choice([1, 2, 3, 3])]))
    elif action.endswith("reset"):
        col.sched.schedule_cards_as_new([card_id], reset_counts=True)
        if action == "unlogged reset":
            col.db.execute("delete from revlog where id = (select max(id) from revlog where cid = ?)", card_id)
    elif action == "set due":
        col.sched.set_due_date([card_id], chance.choice(["0", "5", "20!"]))
    elif action in ("filtered", "cram"):
        answer_in_filtered_deck(col, card_id, button, reschedule=action == "filtered")
    elif action == "cut":
        col.db.execute("delete from revlog where cid = ?", card_id)
    return action


def remembered(col: Collection, card_id: int) -> dict:
    card = col.get_card(card_id)
    state = col.compute_memory_state(card_id)
    if not state.stability:
        # Too little of the log is left, and Anki goes on with what the card holds.
        state = card.memory_state
    memory = state and {"stability": state.stability, "difficulty": state.difficulty}
    return {**describe_card(col, card), "memory": memory, "lapses": card.lapses}


if __name__ == "__main__":
    out, count, seed = Path(sys.argv[1]).resolve(), int(sys.argv[2]), sys.argv[3]
    chance = random.Random(seed)
    with tempfile.TemporaryDirectory() as folder:
        col = Collection(f"{folder}/collection.anki2")
        ids = add_cards(col, count)
        actions: dict[int, list[str]] = {card_id: [] for card_id in ids}
        for turn, days in enumerate(GAPS_IN_DAYS):
            # The log's first half has eases, and its second FSRS's difficulties.
            col.set_config("fsrs", turn >= len(GAPS_IN_DAYS) // 2)
            for card_id in ids:
                actions[card_id].append(act(col, card_id, chance))
            let_days_pass(col, days)
        json.dump([{**remembered(col, card_id), "actions": actions[card_id]} for card_id in ids], sys.stdout)
        export(col, out, legacy=False)
        col.close()
