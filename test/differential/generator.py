"""Builds random cases from the grammar."""

import random
import re
from dataclasses import dataclass

from .grammar import HOLE, Rule, read_grammar
from .program import Expression

GRAMMAR = read_grammar()
DATA_KINDS = 4 * ["int"] + 3 * ["num"] + 2 * ["flo"] + ["bool", "list", "vector", "point", "any"]
PROCEDURE_KINDS = ["fn0", "fn1", "fn2", "variadic"]
NARROWER_KINDS = {
    "int": {"factor"},
    "num": {"factor", "int", "flo"},
    "any": {"factor", *DATA_KINDS},
}

# One capture changes how a whole program is optimised, so each seed leaves out the rules that
# mention some words: all continuations, those that are re-entered, or none.
BANNED_WORDS = [("call/cc", "slot"), ("slot",), ()]

CASE_SIZE = 100
WRONG_KIND_CHANCE = 0.004
VARIABLE_CHANCE = 0.75
GENERIC_RULE_CHANCE = 0.4


@dataclass(frozen=True)
class Variable:
    text: str
    kind: str
    is_assignable: bool


Scope = list[Variable]


def parse_variable(declaration: str) -> Variable:
    text, kind = declaration.strip().rsplit(" ", 1)
    return Variable(text, kind.rstrip("!"), kind.endswith("!"))


def variables_for(mode: str, kind: str, scope: Scope) -> Scope:
    if mode == "set":
        return [each for each in scope if each.kind == kind and each.is_assignable]
    return [each for each in scope if each.kind in {kind, *NARROWER_KINDS.get(kind, ())}]


class Generator:
    def __init__(self, seed: int) -> None:
        self.random = random.Random(seed)
        self.banned_words = BANNED_WORDS[seed % len(BANNED_WORDS)]
        self.name_count = 0

    def case(self) -> Expression:
        return self.expression("case", [], self.random.randint(CASE_SIZE // 4, CASE_SIZE))

    def expression(self, kind: str, scope: Scope, size: int) -> Expression:
        if scope and kind in DATA_KINDS and self.random.random() < WRONG_KIND_CHANCE:
            return Expression(kind, [self.expression("wrong", [], 0)])
        if size <= 1 or kind not in GRAMMAR:
            return self.leaf(kind, scope)
        is_value = kind in DATA_KINDS or kind in PROCEDURE_KINDS
        is_generic = is_value and self.random.random() < GENERIC_RULE_CHANCE
        return self.apply_rule(GRAMMAR["T" if is_generic else kind], kind, scope, size)

    def leaf(self, kind: str, scope: Scope) -> Expression:
        variables = variables_for("use", kind, scope)
        if variables and self.random.random() < VARIABLE_CHANCE:
            return Expression(kind, [self.random.choice(variables).text])
        return self.apply_rule(GRAMMAR[f"{kind} leaf"], kind, scope, 0)

    def is_usable(self, rule: Rule, scope: Scope) -> bool:
        needs = re.findall(r"\{(use|set) (\w+)\}", rule.template)
        return (all(variables_for(mode, kind, scope) for mode, kind in needs)
                and not any(word in rule.template for word in self.banned_words))

    def apply_rule(self, rules: list[Rule], kind: str, scope: Scope, size: int) -> Expression:
        usable = [rule for rule in rules if self.is_usable(rule, scope)]
        rule = self.random.choices(usable, [rule.weight for rule in usable])[0]
        pieces = HOLE.split(self.instantiate(rule.template, kind))
        share = 2 * size // max(len(pieces) // 2, 2)
        return Expression(kind, [
            self.fill(piece, scope, self.random.randint(share // 4, share * 3 // 4))
            if position % 2 else piece
            for position, piece in enumerate(pieces)
        ])

    def instantiate(self, template: str, kind: str) -> str:
        """Chooses the names and the kinds."""
        self.name_count += 1
        kinds = {"T": kind, "U": self.random.choice(DATA_KINDS),
                 "V": self.random.choice(DATA_KINDS), "P": self.random.choice(PROCEDURE_KINDS)}
        named = re.sub(r"\$([a-z-]+)", rf"\g<1>{self.name_count}", template)
        return re.sub(r"\b[TUVP]\b", lambda letter: kinds[letter.group()], named)

    def fill(self, hole: str, scope: Scope, size: int) -> "str | Expression":
        request, _, declarations = hole.partition("|")
        mode, _, kind = request.strip().rpartition(" ")
        if declarations:
            scope = scope + [parse_variable(each) for each in declarations.split(",")]
        if mode in ("use", "set"):
            return self.random.choice(variables_for(mode, kind, scope)).text
        if mode == "closed":
            scope = [each for each in variables_for("use", "num", scope) if "(" not in each.text]
        return self.expression(kind, scope, 0 if mode == "leaf" else size)


def generate(seed: int, count: int) -> list[Expression]:
    generator = Generator(seed)
    return [generator.case() for _ in range(count)]
