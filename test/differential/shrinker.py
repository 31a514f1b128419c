"""Makes a failing program small. Each step keeps the kinds, and so the program well formed."""

from dataclasses import replace

from .expression import Expression
from .generator import Generator
from .program import Program
from .runner import Mismatch, Runner

MOST_REPLACEMENTS = 4
MOST_ATTEMPTS = 250


class Shrinker:
    def __init__(self, runner: Runner, program: Program, mismatch: Mismatch) -> None:
        self.runner = runner
        self.program = program
        self.mismatch = mismatch
        self.generator = Generator(program.profile, 0)
        self.attempts = 0

    def shrink(self) -> tuple[Program, Mismatch]:
        self.drop_cases()
        for case in self.program.cases:
            self.simplify(case)
        return self.program, self.mismatch

    def still_fails(self, program: Program) -> bool:
        self.attempts += 1
        if self.attempts > MOST_ATTEMPTS:
            return False
        found = self.runner.find_mismatch(program, self.mismatch.way)
        if not found or (found.way, found.symptom) != (self.mismatch.way, self.mismatch.symptom):
            return False
        self.program, self.mismatch = program, found
        return True

    def drop_cases(self) -> None:
        length = len(self.program.cases)
        while length > 1:
            length = (length + 1) // 2
            for start in reversed(range(0, len(self.program.cases), length)):
                if others := self.program.cases[:start] + self.program.cases[start + length:]:
                    self.still_fails(replace(self.program, cases=others))

    def replacements(self, expression: Expression) -> list[Expression]:
        """Shorter expressions of its kind. One that leaves its scope fails in another way."""
        simplest = self.generator.simplest(expression.kind)
        if simplest is None:
            return []
        inner = [each for each in expression.descendants() if each.kind == expression.kind]
        inner.sort(key=lambda each: -len(str(each)))
        shorter = [each for each in [simplest, *inner] if len(str(each)) < len(str(expression))]
        return shorter[:MOST_REPLACEMENTS]

    def simplify(self, expression: Expression) -> None:
        original = expression.parts
        for replacement in self.replacements(expression):
            expression.parts = [replacement]
            if self.still_fails(self.program):
                break
            expression.parts = original
        for child in expression.children():
            self.simplify(child)
