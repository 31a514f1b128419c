"""Runs a program in each way, and compares the results with the evaluator's."""

import os
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from .process import Outcome, execute
from .program import Program, write_files

GUILE_DRIVER = Path(__file__).parent / "Inputs" / "guile.scm"
# A program prints this when one of its own checks fails, which may happen in every way alike.
FAILED_CHECK = "CHECK-FAILED"
EXCERPT_LENGTH = 200
BYTES_PER_ALLOCATION = 16
# The limit that counts is on processor time, which a busy machine does not use up.
PROCESSOR_SECONDS = 60
EMULATED_SECONDS = 600

# The outcomes of one way to run a program, each with a word on how it came about.
Runs = Iterator[tuple[str, Outcome]]


@dataclass(frozen=True)
class OtherMachine:
    target: str
    # lispc_interpret, built for that target.
    interpreter: str

    def emulator(self) -> str:
        return "qemu-" + self.target.partition("-")[0]


@dataclass(frozen=True)
class Tools:
    lispc: str
    guile: str | None
    # The levels of optimisation, a digit each.
    levels: str
    # None for this machine.
    machine: OtherMachine | None = None


@dataclass(frozen=True)
class Mismatch:
    way: str
    # What shrinking must keep, lest it drift to a program that is merely broken.
    symptom: str
    details: str

    def __str__(self) -> str:
        return f"{self.way}: {self.symptom}\n{self.details}"


def excerpt(output: str, position: int) -> str:
    """The line there, or its nearest part."""
    start = max(output.rfind("\n", 0, position) + 1, position - EXCERPT_LENGTH // 2)
    return output[start:start + EXCERPT_LENGTH].partition("\n")[0]


def judge(way: str, expected: Outcome, actual: Outcome) -> Mismatch | None:
    if actual.status != 0:
        return Mismatch(way, f"status {actual.status}", actual.errors[-1000:])
    if (position := actual.output.find(FAILED_CHECK)) >= 0:
        return Mismatch(way, "a check in the program failed", excerpt(actual.output, position))
    if actual.output != expected.output:
        position = len(os.path.commonprefix([expected.output, actual.output]))
        return Mismatch(way, "the output differs",
                        f"evaluator: {excerpt(expected.output, position)}\n"
                        f"this way:  {excerpt(actual.output, position)}")
    return None


class Runner:
    def __init__(self, tools: Tools, folder: Path) -> None:
        self.tools = tools
        self.source = folder / "program.lisp"
        self.executable = str(folder / "program")
        self.ways: dict[str, Callable[[Program], Runs]] = {
            **{f"-O{level}": partial(self.compiled, f"-O{level}") for level in tools.levels},
            **{f"-O{level}, as a large program":
               partial(self.compiled, f"-O{level}", LISPC_SHRINK_LIMITS="1")
               for level in tools.levels[-1:]},
            "the evaluator": self.interpreted_with_checks,
            "eval": self.through_eval,
            "Guile": self.in_guile,
        }

    def find_mismatch(self, program: Program, only_way: str | None = None) -> Mismatch | None:
        expected = self.interpret(program.text())
        if mismatch := judge("evaluator", expected, expected):
            return mismatch
        for way, run in self.ways.items():
            for remark, actual in run(program) if only_way in (None, way) else ():
                if mismatch := judge(way, expected, actual):
                    return Mismatch(way, mismatch.symptom + remark, mismatch.details)
        return None

    def interpret(self, text: str) -> Outcome:
        """Always on this machine."""
        write_files(text, self.source)
        command = [self.tools.lispc, "run", "--interpret", str(self.source)]
        return execute(command, PROCESSOR_SECONDS)

    def compiled(self, level: str, program: Program, **settings: str) -> Runs:
        write_files(program.text(), self.source)
        target = ["--target", self.tools.machine.target] if self.tools.machine else []
        build = execute([self.tools.lispc, *target, level, str(self.source), "-o", self.executable],
                        PROCESSOR_SECONDS, LISPC_VERIFY="1", **settings)
        if build.status != 0:
            yield " in the compiler", build
            return
        yield "", self.run([self.executable])
        interval = str(program.profile.stress_interval)
        yield (f" with LISPC_GC_STRESS={interval}",
               self.run([self.executable], LISPC_GC_STRESS=interval))
        yield self.in_checking_mode(program, [self.executable])

    def run(self, command: list[str], **variables: str) -> Outcome:
        """On the machine that is being tested."""
        if self.tools.machine:
            return execute([self.tools.machine.emulator(), *command], EMULATED_SECONDS, **variables)
        return execute(command, PROCESSOR_SECONDS, **variables)

    def in_checking_mode(self, program: Program, command: list[str]) -> tuple[str, Outcome]:
        """A young collection comes as often as the profile's forced ones do."""
        size = str(BYTES_PER_ALLOCATION * max(program.profile.stress_interval, 16))
        return (f" with LISPC_GC_CHECK=1 LISPC_YOUNG_SPACE={size}",
                self.run(command, LISPC_GC_CHECK="1", LISPC_YOUNG_SPACE=size))

    def interpreted_with_checks(self, program: Program) -> Runs:
        write_files(program.text(), self.source)
        yield self.in_checking_mode(program, self.interpreting_command())

    def interpreting_command(self) -> list[str]:
        if self.tools.machine:
            return [self.tools.machine.interpreter, str(self.source)]
        return [self.tools.lispc, "run", "--interpret", str(self.source)]

    def through_eval(self, program: Program) -> Runs:
        if text := program.text_through_eval():
            write_files(text, self.source)
            yield "", self.run(self.interpreting_command())

    def in_guile(self, program: Program) -> Runs:
        if self.tools.guile and program.profile.is_plain_scheme:
            write_files(program.text(), self.source)
            yield "", execute([self.tools.guile, "--r7rs", "--no-auto-compile",
                               str(GUILE_DRIVER), str(self.source)], PROCESSOR_SECONDS)
