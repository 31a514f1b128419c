"""What libraries/reading.scm does, with Python's standard modules."""

import csv
import json
import sys
from collections.abc import Iterable
from typing import TextIO


def tally(quantities: Iterable[int]) -> tuple[int, int]:
    count = total = 0
    for quantity in quantities:
        count += 1
        total += quantity
    return count, total


def run(task: str, file: TextIO) -> tuple[int, int]:
    # Python has no stream of events, so that task reads the whole value too.
    if task in ("json", "json-events"):
        return tally(order["quantity"] for order in json.load(file))
    if task == "json-lines":
        return tally(json.loads(line)["quantity"] for line in file)
    if task == "csv":
        return tally(int(row[3]) for row in list(csv.reader(file))[1:])
    if task == "csv-rows":
        rows = csv.reader(file)
        next(rows)
        return tally(int(row[3]) for row in rows)
    if task == "csv-records":
        return tally(int(record["quantity"]) for record in csv.DictReader(file))
    lines = words = 0
    for line in file:
        lines += 1
        words += len(line.split())
    return lines, words


with open(sys.argv[2], encoding="utf-8", newline="" if "csv" in sys.argv[1] else None) as source:
    print(*run(sys.argv[1], source))
