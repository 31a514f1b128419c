"""What threads gain, and what they cost."""

import sys
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from statistics import geometric_mean, median

from .catalog import BENCH_FOLDER, Benchmark, ThreadSizes
from .implementations import Implementation, Lispc
from .processes import Command, Failure
from .runner import Runner


@dataclass(frozen=True)
class Row:
    """One figure for each implementation, or None."""

    title: str
    figures: list[float | None]


class LispcWithThread(Lispc):
    """Makes a program start and join one thread, before it does its work."""

    name = "lispc with a thread"

    def build(self, source: Path, output: Path) -> Command:
        adapted = output.with_suffix(".scm")
        adapted.write_text("(import (scheme base) (srfi 18))\n"
                           "(thread-join! (thread-start! (make-thread list)))\n"
                           + source.read_text().replace('(include "',
                                                        f'(include "{source.parent}/'))
        return super().build(adapted, output)


def _ratio_in_turns(runner: Runner, first: Command, second: Command) -> float:
    """The time of the first over that of the second, as the median of pairs of runs.

    The best times would favour one thread, which needs only one core to be undisturbed.
    """
    return median(runner.stopwatch.run_once(first)[0] / runner.stopwatch.run_once(second)[0]
                  for _ in range(runner.stopwatch.runs))


def _row(title: str, implementations: list[Implementation],
         measure: Callable[[Implementation], float]) -> Row:
    """A rival that fails is reported and left out."""
    figures: list[float | None] = [measure(implementations[0])]
    for rival in implementations[1:]:
        try:
            figures.append(measure(rival))
        except Failure as failure:
            print(f"{title} fails in {rival.name}: {failure}", file=sys.stderr)
            figures.append(None)
    return Row(title, figures)


def _scaling_rows(runner: Runner, implementations: list[Implementation], name: str,
                  size: int) -> list[Row]:
    source = BENCH_FOLDER / "threads" / f"{name}.scm"
    programs = {each.name: runner.build(each, source) for each in implementations}

    def on_threads(implementation: Implementation, count: int) -> Command:
        return [*programs[implementation.name], str(size), str(count)]

    # They share nothing, so they show how much a second core can give on this machine.
    def in_two_processes(implementation: Implementation) -> Command:
        return ["sh", "-c", '"$@" & "$@" && wait $!', "-",
                *programs[implementation.name], str(size // 2), "1"]

    return [
        _row(f"{name}: two threads (s)", implementations,
             lambda each: runner.stopwatch.seconds(on_threads(each, 2))),
        _row(f"{name}: speed-up over one", implementations,
             lambda each: _ratio_in_turns(runner, on_threads(each, 1), on_threads(each, 2))),
        _row(f"{name}: that of two processes", implementations,
             lambda each: _ratio_in_turns(runner, on_threads(each, 1), in_two_processes(each))),
    ]


def _waiting_row(runner: Runner, implementations: list[Implementation], count: int) -> Row:
    def peak_mebibytes(implementation: Implementation) -> float:
        command = runner.build(implementation, BENCH_FOLDER / "threads" / "waiting.scm")
        return runner.stopwatch.measure([*command, str(count)]).peak_kilobytes / 1024

    return _row(f"{count} waiting threads (MiB)", implementations, peak_mebibytes)


def _cost_rows(runner: Runner, benchmarks: list[Benchmark], rival_count: int) -> list[Row]:
    def slowdown(benchmark: Benchmark) -> float:
        shared, alone = (runner.build(each, each.source(benchmark.name)) + benchmark.arguments
                         for each in (LispcWithThread(runner.lispc.tool), runner.lispc))
        return _ratio_in_turns(runner, shared, alone)

    ratios = {benchmark.name: slowdown(benchmark) for benchmark in benchmarks}
    if not ratios:
        return []
    worst = max(ratios, key=lambda name: ratios[name])
    blanks: list[float | None] = [None] * rival_count
    return [Row("time with a thread / without: geometric mean",
                [geometric_mean(ratios.values()), *blanks]),
            Row(f"time with a thread / without: worst ({worst})", [ratios[worst], *blanks])]


def measure_threads(runner: Runner, rivals: list[Implementation], sizes: ThreadSizes,
                    benchmarks: list[Benchmark]) -> list[Row]:
    implementations = [runner.lispc, *rivals]
    return [*_scaling_rows(runner, implementations, "arithmetic", sizes.arithmetic),
            *_scaling_rows(runner, implementations, "allocation", sizes.allocation),
            _waiting_row(runner, implementations, sizes.waiting),
            *_cost_rows(runner, benchmarks, len(rivals))]
