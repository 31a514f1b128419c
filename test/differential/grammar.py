"""Reads grammar.txt, whose header explains the notation."""

import re
from dataclasses import dataclass
from pathlib import Path

HOLE = re.compile(r"\{([^}]*)\}")


@dataclass(frozen=True)
class Rule:
    weight: int
    template: str


def read_grammar() -> dict[str, list[Rule]]:
    """The rules under each heading."""
    text = (Path(__file__).parent / "grammar.txt").read_text(encoding="utf-8")
    grammar: dict[str, list[Rule]] = {}
    rules: list[Rule] = []
    for entry in re.split(r"\n+(?=\S)", text.strip()):
        if entry.startswith("["):
            rules = grammar.setdefault(entry.strip("[]"), [])
        elif not entry.startswith(";"):
            weight, template = entry.split(" ", 1)
            rules.append(Rule(int(weight), template))
    return grammar
