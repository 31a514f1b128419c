"""Builds and measures programs in a scratch folder."""

import sys
from dataclasses import dataclass, replace
from pathlib import Path

from .catalog import Benchmark, Comparison
from .implementations import (Chez, ChezInterpreter, Clang, Evaluator, Implementation, Lispc,
                              NativeCompiler, Node, Python)
from .inputs import generate_input
from .processes import Command, Failure, Measurement, Stopwatch, run

# Keeps a ratio finite when a run is no longer than its start-up.
SHORTEST_SECONDS = 1e-4
START_UP_REPEATS = 50


@dataclass(frozen=True)
class Result:
    """The measurement of lispc, and those of the rivals that ran, by name."""

    name: str
    group: str
    lispc: Measurement
    rivals: dict[str, Measurement]

    def time_ratio(self, rival: str) -> float | None:
        return self.lispc.seconds / self.rivals[rival].seconds if rival in self.rivals else None

    def memory_ratio(self, rival: str) -> float | None:
        if rival not in self.rivals:
            return None
        return self.lispc.peak_kilobytes / self.rivals[rival].peak_kilobytes


@dataclass(frozen=True)
class HelloWorld:
    stripped_bytes: int
    start_seconds: float
    compile_seconds: float


class Runner:
    def __init__(self, lispc: Lispc, stopwatch: Stopwatch, scratch: Path) -> None:
        self.lispc = lispc
        self.stopwatch = stopwatch
        self.scratch = scratch
        self._start_up: dict[str, float] = {}

    def benchmark(self, benchmark: Benchmark, rivals: list[Implementation]) -> Result:
        """A rival that fails is reported and left out. A failure of lispc ends the run."""
        ours = self._measure(self.lispc, self.lispc.source(benchmark.name), benchmark.arguments)
        theirs = {}
        for rival in rivals:
            source = rival.source(benchmark.name)
            if not source.exists():
                continue
            try:
                theirs[rival.name] = self._measure_like(ours, rival, source, benchmark.arguments)
            except Failure as failure:
                print(f"{benchmark.name} fails in {rival.name}: {failure}", file=sys.stderr)
        return Result(benchmark.name, benchmark.group, ours, theirs)

    def interpreted(self, benchmark: Benchmark) -> Result:
        source, arguments = self.lispc.source(benchmark.name), benchmark.interpreted_arguments
        ours = self._measure(Evaluator(self.lispc.tool), source, arguments)
        rival = ChezInterpreter()
        theirs = {}
        if rival.is_installed():
            theirs[rival.name] = self._measure_like(ours, rival, source, arguments)
        return Result(benchmark.name, benchmark.group, ours, theirs)

    def comparison(self, comparison: Comparison) -> Result:
        compiler = Lispc(self.lispc.tool, comparison.flags)
        arguments = comparison.arguments
        if comparison.input_format is not None:
            path = generate_input(comparison.input_format, int(arguments[-1]), self.scratch)
            arguments = [*arguments[:-1], str(path)]
        ours = self._measure(compiler, comparison.program, arguments)
        by_suffix = {".js": Node(), ".ss": Chez(), ".c": Clang(comparison.baseline_flags),
                     ".py": Python()}
        other = by_suffix.get(comparison.baseline.suffix, self.lispc)
        theirs = {}
        if other.is_installed():
            theirs[comparison.baseline.name] = self._measure_like(
                ours, other, comparison.baseline, arguments)
        return Result(comparison.name, "", ours, theirs)

    def hello_worlds(self) -> tuple[HelloWorld, HelloWorld]:
        """Those of lispc and of C."""
        return self._hello_world(self.lispc), self._hello_world(Clang())

    def _hello_world(self, compiler: NativeCompiler) -> HelloWorld:
        program = self.scratch / f"stripped-{compiler.name}"
        compile_command = compiler.compile_command(compiler.source("hello"), program)
        compile_seconds = self.stopwatch.seconds(compile_command, repeats=3)
        run(["llvm-strip-19", str(program)])
        start_seconds = self.stopwatch.seconds([str(program)], START_UP_REPEATS)
        return HelloWorld(program.stat().st_size, start_seconds, compile_seconds)

    def build(self, implementation: Implementation, source: Path) -> Command:
        return implementation.build(source, self.scratch / f"{source.stem}-{implementation.name}")

    def _measure(self, implementation: Implementation, source: Path,
                 arguments: list[str]) -> Measurement:
        """Leaves out the time that the implementation takes for hello world."""
        if implementation.name not in self._start_up:
            hello = self.build(implementation, implementation.source("hello"))
            self._start_up[implementation.name] = self.stopwatch.measure(hello).seconds
        whole = self.stopwatch.measure(self.build(implementation, source) + arguments)
        seconds = whole.seconds - self._start_up[implementation.name]
        return replace(whole, seconds=max(seconds, SHORTEST_SECONDS))

    def _measure_like(self, ours: Measurement, implementation: Implementation, source: Path,
                      arguments: list[str]) -> Measurement:
        theirs = self._measure(implementation, source, arguments)
        if theirs.output != ours.output:
            raise Failure(f"{source.name} printed {theirs.output!r}, and lispc {ours.output!r}")
        return theirs
