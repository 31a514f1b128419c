"""Reads a language's folder in grammars/. The README there explains the notation."""

import re
from dataclasses import dataclass
from functools import cache
from pathlib import Path

FOLDER = Path(__file__).parent / "grammars"
HEADING = re.compile(r"\[(?P<name>[\w -]+)\](?P<conditions>.*)")
RULE = re.compile(r"(?:(?P<weight>\d+) (?P<conditions>(?:[+-][a-z-]{3,} )*))?(?P<template>.*)",
                  re.DOTALL)


@dataclass(frozen=True)
class Rule:
    template: str
    weight: int
    # The name of its file.
    subject: str
    required: frozenset[str]
    excluded: frozenset[str]

    def suits(self, features: frozenset[str]) -> bool:
        return self.required <= features and not self.excluded & features


# The rules under each heading.
Grammar = dict[str, list[Rule]]


def features_marked(sign: str, words: list[str]) -> frozenset[str]:
    return frozenset(word[1:] for word in words if word.startswith(sign))


def parse_rule(entry: str, heading: re.Match[str], subject: str) -> Rule:
    rule = RULE.fullmatch(entry)
    assert rule
    conditions = f"{heading['conditions']} {rule['conditions'] or ''}".split()
    return Rule(rule["template"], int(rule["weight"] or 1), subject,
                features_marked("+", conditions), features_marked("-", conditions))


def add_file(grammar: Grammar, path: Path) -> None:
    heading = None
    for entry in re.split(r"\n+(?=\S)", path.read_text(encoding="utf-8").strip()):
        if entry.startswith("["):
            heading = HEADING.fullmatch(entry)
        elif not entry.startswith(";"):
            if heading is None:
                raise ValueError(f"{path}: no valid heading stands above {entry}")
            grammar.setdefault(heading["name"], []).append(parse_rule(entry, heading, path.stem))


@cache
def read_grammar(language: str) -> Grammar:
    grammar: Grammar = {}
    for path in sorted((FOLDER / language).glob("*.txt")):
        add_file(grammar, path)
    return grammar


@cache
def rules_for(language: str, heading: str, features: frozenset[str]) -> list[Rule]:
    return [rule for rule in read_grammar(language).get(heading, []) if rule.suits(features)]
