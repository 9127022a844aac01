"""Writes tests/fixtures/fsrs/vectors.json: random histories, scheduled by the `fsrs` package.

    pip install fsrs==6.3.2 && python scripts/fsrs-vectors.py
"""

import json
import random
from datetime import datetime, timedelta, timezone
from importlib.metadata import version
from pathlib import Path

from fsrs import Card, Rating, Scheduler

HISTORIES = 240
OUTPUT = Path(__file__).parent.parent / "tests/fixtures/fsrs/vectors.json"
# Every answer falls at noon, so that the package's 24-hour days are study days.
START = datetime(2025, 1, 1, 12, tzinfo=timezone.utc)


def history(rng: random.Random) -> dict:
    retention = rng.choice([0.8, 0.85, 0.9, 0.9, 0.95])
    weights = None
    if rng.random() < 0.3:
        weights = [round(max(0.001, w * rng.uniform(0.85, 1.15)), 4) for w in Scheduler().parameters]
    scheduler = Scheduler(
        desired_retention=retention,
        enable_fuzzing=False,
        **({"parameters": weights} if weights else {}),
    )
    card, day, reviews = Card(card_id=1), 0, []
    for _ in range(rng.randint(1, 14)):
        rating = rng.choices(list(Rating), [3, 2, 7, 1])[0]
        now = START + timedelta(days=day)
        card, _ = scheduler.review_card(card, rating, now)
        wait = card.due - now
        reviews.append([
            day, rating.name.lower(), card.state.name.lower(),
            round(card.stability, 7), round(card.difficulty, 7), wait.total_seconds() / 60,
        ])
        # ts-fsrs caps stability at a hundred years, and the package does not.
        if card.stability > 5000:
            break
        # On time, early or late.
        day += rng.choice([wait.days, wait.days, wait.days // 2, wait.days + rng.randint(1, 30)])
    return {"retention": retention, "weights": weights, "reviews": reviews}


rng = random.Random(597)
columns = ["day", "grade", "phase", "stability", "difficulty", "waitMinutes"]
rows = ",\n".join(json.dumps(history(rng), separators=(",", ":")) for _ in range(HISTORIES))
OUTPUT.write_text(
    f'{{"fsrs":"{version("fsrs")}","columns":{json.dumps(columns)},"histories":[\n{rows}\n]}}\n'
)
