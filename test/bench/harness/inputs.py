"""Data files for the benchmarks that read one. Each is the same in every run."""

import csv
import io
import json
import random
from collections.abc import Callable
from pathlib import Path
from typing import Any

# A file is drawn from this many different records, since making each anew would take minutes.
DISTINCT_RECORDS = 20_000


def _words(chance: random.Random, count: int) -> str:
    """One word in a hundred has a letter beyond ASCII."""
    return " ".join("".join(chance.choices("etaoinshrdlucmfwyp", k=chance.randint(1, 9)))
                    + ("é" if chance.random() < 0.01 else "") for _ in range(count))


def _order(chance: random.Random) -> dict[str, Any]:
    return {
        "id": chance.randrange(10**9),
        "customer": _words(chance, 2),
        "date": f"2026-{chance.randint(1, 12):02}-{chance.randint(1, 28):02}",
        "quantity": chance.randint(1, 500),
        "price": chance.randrange(100_000) / 100,
        "note": _words(chance, chance.randint(0, 8)) + chance.choice(["", "", "", ", ok", ' "ok"']),
    }


def _json_record(chance: random.Random) -> str:
    more = {"paid": chance.random() < 0.5, "refund": None,
            "tags": _words(chance, chance.randint(0, 4)).split(),
            "place": {"latitude": chance.uniform(-90, 90), "longitude": chance.uniform(-180, 180)}}
    return json.dumps(_order(chance) | more, ensure_ascii=False)


def _csv_record(chance: random.Random) -> str:
    line = io.StringIO()
    csv.writer(line, lineterminator="").writerow(_order(chance).values())
    return line.getvalue()


def _text_line(chance: random.Random) -> str:
    return _words(chance, chance.randint(0, 24))


# How a record is made, and what stands before, between and after the records.
FORMATS: dict[str, tuple[Callable[[random.Random], str], str, str, str]] = {
    "json": (_json_record, "[", ",\n", "]\n"),
    "json-lines": (_json_record, "", "\n", "\n"),
    "csv": (_csv_record, "id,customer,date,quantity,price,note\r\n", "\r\n", "\r\n"),
    "text": (_text_line, "", "\n", "\n"),
}


def generate_input(format_name: str, kilobytes: int, folder: Path) -> Path:
    path = folder / f"{kilobytes}.{format_name}"
    if not path.exists():
        make_record, start, separator, end = FORMATS[format_name]
        chance = random.Random(0)
        records = [make_record(chance) for _ in range(min(DISTINCT_RECORDS, 10 * kilobytes))]
        usual_bytes = len(separator.join(records).encode()) / len(records)
        chosen = chance.choices(records, k=round(1000 * kilobytes / usual_bytes))
        path.write_bytes((start + separator.join(chosen) + end).encode())
    return path
