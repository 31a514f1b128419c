"""Runs a program in each way, and compares the results with the evaluator's."""

import os
import subprocess
from dataclasses import dataclass
from itertools import zip_longest
from pathlib import Path

LEVELS = ("-O0", "-O2")
# Allocations between forced collections.
STRESS_INTERVAL = "61"
TIME_LIMIT = 120


@dataclass(frozen=True)
class Outcome:
    # None after the time limit.
    status: int | None
    output: str
    errors: str


@dataclass(frozen=True)
class Mismatch:
    level: str
    description: str


class InvalidProgram(Exception):
    """The evaluator did not run it to its end, so there is nothing to compare with."""


def execute(command: list[str], **variables: str) -> Outcome:
    try:
        result = subprocess.run(command, env=os.environ | variables, capture_output=True,
                                errors="replace", timeout=TIME_LIMIT, check=False)
    except subprocess.TimeoutExpired:
        return Outcome(None, "", "out of time")
    return Outcome(result.returncode, result.stdout, result.stderr)


def describe_difference(expected: Outcome, actual: Outcome) -> str | None:
    if actual.status != 0:
        return f"status {actual.status}: {actual.errors[-1000:]}"
    for wanted, got in zip_longest(expected.output.splitlines(), actual.output.splitlines()):
        if wanted != got:
            return f"the evaluator printed\n  {wanted}\nand the executable\n  {got}"
    return None


class Runner:
    def __init__(self, lispc: str, folder: Path) -> None:
        self.lispc = lispc
        self.source = folder / "program.lisp"
        self.executable = str(folder / "program")

    def find_mismatch(self, program: str, levels: tuple[str, ...] = LEVELS) -> Mismatch | None:
        self.source.write_text(program, encoding="utf-8")
        expected = execute([self.lispc, "run", "--interpret", str(self.source)])
        if expected.status != 0:
            raise InvalidProgram(f"status {expected.status}: {expected.errors[-1000:]}")
        for level in levels:
            if description := self.compare(expected, level):
                return Mismatch(level, description)
        return None

    def compare(self, expected: Outcome, level: str) -> str | None:
        build = execute([self.lispc, level, str(self.source), "-o", self.executable],
                        LISPC_VERIFY="1")
        if build.status != 0:
            return f"the compiler ended with status {build.status}: {build.errors[-1000:]}"
        if difference := describe_difference(expected, execute([self.executable])):
            return difference
        stressed = execute([self.executable], LISPC_GC_STRESS=STRESS_INTERVAL)
        difference = describe_difference(expected, stressed)
        return difference and f"with LISPC_GC_STRESS={STRESS_INTERVAL}, {difference}"
