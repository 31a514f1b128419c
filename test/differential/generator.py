"""Builds random cases from a language's grammar."""

import random
import re
from dataclasses import dataclass, replace
from functools import cache

from .expression import Expression
from .grammar import Rule, read_grammar, rules_for
from .holes import HOLE, Hole, Variable, parse_hole
from .profiles import Profile

CASE_SIZES = (8, 44)
# How deep loops and procedures may nest. Each turns only a few times, so this bounds a case's work.
MOST_REPEATS = 3
WRONG_KIND_CHANCE = 0.004
VARIABLE_CHANCE = 0.75
GENERIC_RULE_CHANCE = 0.4
# Each case favours two subjects, so that their rules meet more often than by even chances.
FAVOURED_SUBJECTS = 2
EMPHASIS = 6
# Each program all but leaves out some subjects, since one use of a feature can hide a fault from
# the analysis of the whole program. Their rules still serve where no other does.
NEGLECT_CHANCE = 0.4
NEGLECT = 0.001
# The heading that lists the kinds for which each letter may stand.
KIND_LETTERS = {"U": "data", "V": "data", "W": "container", "P": "procedure"}


@dataclass(frozen=True)
class Place:
    """What an expression may use, where it stands."""

    features: frozenset[str]
    variables: tuple[Variable, ...] = ()
    repeats: int = 0


@cache
def demanding_holes(template: str) -> list[Hole]:
    """Those that not every place can fill."""
    holes = map(parse_hole, HOLE.findall(template))
    return [hole for hole in holes if hole.wants_variable or "repeated" in hole.modes]


class Generator:
    def __init__(self, profile: Profile, seed: int) -> None:
        self.profile = profile
        self.random = random.Random(seed)
        self.name_count = 0
        grammar = read_grammar(profile.language)
        self.subjects = sorted({rule.subject for rules in grammar.values() for rule in rules})
        self.neglected = {each for each in self.subjects
                          if each != profile.focus and self.happens(NEGLECT_CHANCE)}
        self.favoured: list[str | None] = []
        self.value_kinds = self.listed("data") | self.listed("procedure")

    def cases(self) -> list[Expression]:
        return [self.case() for _ in range(self.profile.case_count)]

    def case(self) -> Expression:
        self.favoured = [self.profile.focus, *self.random.sample(self.subjects, FAVOURED_SUBJECTS)]
        size = self.random.randint(*CASE_SIZES)
        return self.expression("case", Place(self.profile.features), size)

    def simplest(self, kind: str) -> Expression | None:
        """A short expression that may stand for any other of the kind."""
        top_level = Place(self.profile.features)
        if kind not in self.value_kinds | {"effect"}:
            return None
        return min((self.leaf(kind, top_level) for _ in range(9)), key=lambda each: len(str(each)))

    def rules(self, heading: str, features: frozenset[str] | None = None) -> list[Rule]:
        return rules_for(self.profile.language, heading,
                         self.profile.features if features is None else features)

    def listed(self, heading: str) -> set[str]:
        return {rule.template for rule in self.rules(heading)}

    def choose(self, rules: list[Rule]) -> str:
        weights = [rule.weight * self.emphasis_of(rule.subject) for rule in rules]
        return self.random.choices(rules, weights)[0].template

    def emphasis_of(self, subject: str) -> float:
        if subject in self.neglected:
            return NEGLECT
        return EMPHASIS if subject in self.favoured else 1

    def happens(self, chance: float) -> bool:
        return self.random.random() < chance

    def expression(self, kind: str, place: Place, size: int) -> Expression:
        is_value = kind in self.value_kinds
        may_be_wrong = is_value and place.variables and "failures" in place.features
        if may_be_wrong and self.happens(WRONG_KIND_CHANCE):
            return Expression(kind, [self.leaf("wrong", place)])
        heading = "T" if is_value and self.happens(GENERIC_RULE_CHANCE) else kind
        rules = self.usable_rules(heading, place) if size > 1 else []
        return self.apply_one(rules, kind, place, size) if rules else self.leaf(kind, place)

    def leaf(self, kind: str, place: Place) -> Expression:
        variables = self.readable(kind, place)
        if variables and self.happens(VARIABLE_CHANCE):
            return Expression(kind, [self.random.choice(variables).text])
        rules = self.usable_rules(f"{kind} leaf", place) or self.usable_rules(kind, place)
        return self.apply_one(rules, kind, place, 0)

    def readable(self, kind: str, place: Place) -> list[Variable]:
        kinds = {kind} | self.listed(f"{kind} includes")
        return [each for each in place.variables if each.kind in kinds]

    def candidates(self, hole: Hole, place: Place) -> list[Variable]:
        if "use" in hole.modes:
            return self.readable(hole.kind, place)
        return [each for each in place.variables if each.kind == hole.kind and each.is_assignable]

    def can_fill(self, hole: Hole, place: Place) -> bool:
        if hole.wants_variable:
            return bool(self.candidates(hole, place))
        return place.repeats < MOST_REPEATS

    def usable_rules(self, heading: str, place: Place) -> list[Rule]:
        return [rule for rule in self.rules(heading, place.features)
                if all(self.can_fill(hole, place) for hole in demanding_holes(rule.template))]

    def apply_one(self, rules: list[Rule], kind: str, place: Place, size: int) -> Expression:
        pieces = HOLE.split(self.choose_names(self.choose(rules)))
        holes = self.choose_kinds(pieces[1::2], kind)
        share = 2 * size // max(sum(map(self.can_grow, holes)), 2)
        labelled: dict[str, Expression] = {}
        parts: list[str | Expression] = [pieces[0]]
        for hole, text in zip(holes, pieces[2::2]):
            if hole.kind:
                portion = self.random.randint(share // 4, share * 3 // 4)
                labelled[hole.label] = self.fill(hole, place, portion)
            parts += [labelled[hole.label], text]
        return Expression(kind, parts)

    def choose_names(self, template: str) -> str:
        self.name_count += 1
        return re.sub(r"\$([a-z-]+)", rf"\g<1>{self.name_count}", template)

    def choose_kinds(self, holes: list[str], wanted: str) -> list[Hole]:
        kinds = {"T": wanted}

        def kind_for(letter: re.Match[str]) -> str:
            if letter[0] not in kinds:
                kinds[letter[0]] = self.choose(self.rules(KIND_LETTERS[letter[0]]))
            return kinds[letter[0]]

        return [parse_hole(re.sub(r"\b[TUVWP]\b", kind_for, hole)) for hole in holes]

    def can_grow(self, hole: Hole) -> bool:
        return not hole.wants_variable and "leaf" not in hole.modes and bool(self.rules(hole.kind))

    def fill(self, hole: Hole, place: Place, size: int) -> Expression:
        if hole.wants_variable:
            return Expression("variable", [self.random.choice(self.candidates(hole, place)).text])
        inner = self.place_inside(hole, place)
        return self.expression(hole.kind, inner, 0 if "leaf" in hole.modes else size)

    def place_inside(self, hole: Hole, place: Place) -> Place:
        variables = () if "alone" in hole.modes else place.variables
        if "closed" in hole.modes:
            inert = self.listed("inert")
            variables = tuple(each for each in variables
                              if each.kind in inert and "(" not in each.text)
        if "repeated" in hole.modes:
            place = replace(place, repeats=place.repeats + 1)
            variables = tuple(each for each in variables if not each.is_recursion)
        return replace(place, features=place.features - hole.dropped_features,
                       variables=variables + hole.variables)
