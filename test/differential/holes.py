"""The holes in a rule's template, such as {repeated num -macros | x num!}."""

import re
from dataclasses import dataclass

from .grammar import features_marked

HOLE = re.compile(r"\{([^}]*)\}")
MODES = frozenset({"leaf", "use", "set", "closed", "alone", "repeated"})


@dataclass(frozen=True)
class Variable:
    """Any text that gives a value of the kind, and may be used again and again."""

    text: str
    kind: str
    is_assignable: bool
    is_recursion: bool


@dataclass(frozen=True)
class Hole:
    # Empty in a hole that only repeats the earlier one with its label.
    kind: str
    label: str
    modes: frozenset[str]
    dropped_features: frozenset[str]
    variables: tuple[Variable, ...]

    @property
    def wants_variable(self) -> bool:
        return bool(self.modes & {"use", "set"})


def parse_variable(declaration: str) -> Variable:
    text, kind = declaration.strip().rsplit(maxsplit=1)
    return Variable(text, kind.rstrip("!*"), kind.endswith("!"), kind.endswith("*"))


def parse_hole(text: str) -> Hole:
    request, _, declarations = text.partition("|")
    label, _, request = request.rpartition(":")
    words = request.split()
    kind = "".join(word for word in words if word not in MODES and not word.startswith("-"))
    variables = tuple(parse_variable(each) for each in declarations.split(",") if each)
    return Hole(kind, label, MODES.intersection(words), features_marked("-", words), variables)
