"""How long large programs take to compile, and how that grows with their size."""

import sys
from dataclasses import dataclass, replace
from pathlib import Path

from .catalog import Shape
from .implementations import Chez
from .processes import Failure, Measurement, run
from .runner import Runner
from .shapes import SHAPES, Program

GROWTH = 10


@dataclass(frozen=True)
class CompileCost:
    """`larger` is lispc's measurement at GROWTH times the size."""

    shape: Shape
    lispc: Measurement
    larger: Measurement
    chez_seconds: float | None


def _write(runner: Runner, name: str, size: int) -> tuple[Path, Program]:
    program = SHAPES[name](size)
    source = runner.scratch / f"{name}-{size}.scm"
    source.write_text(program.source)
    return source, program


def _compile_once(runner: Runner, source: Path) -> Measurement:
    command = runner.lispc.compile_command(source, source.with_suffix(""))
    return replace(runner.stopwatch, runs=1).measure(command)


def _check_output(source: Path, program: Program) -> None:
    output = run([str(source.with_suffix(""))])
    if output != program.output:
        raise Failure(f"{source.name} printed {output!r}, and should print {program.output!r}")


def _chez_seconds(runner: Runner, source: Path) -> float | None:
    """A failure is reported and left out."""
    chez = Chez()
    adapted = chez.adapt(source, source.with_stem(f"{source.stem}-{chez.name}"))
    try:
        return runner.stopwatch.run_once(*chez.compile_command(adapted))[0]
    except Failure as failure:
        print(f"{source.name} fails in {chez.name}: {failure}", file=sys.stderr)
        return None


def _best_in_turns(runner: Runner, source: Path,
                   with_chez: bool) -> tuple[Measurement, float | None]:
    """Taking turns lets a busy spell of the machine slow both compilers alike."""
    ours, theirs = [], []
    for _ in range(runner.stopwatch.runs):
        ours.append(_compile_once(runner, source))
        if with_chez and (seconds := _chez_seconds(runner, source)) is not None:
            theirs.append(seconds)
        else:
            with_chez = False
    return min(ours, key=lambda each: each.seconds), min(theirs, default=None)


def measure_compiling(runner: Runner, shape: Shape, with_chez: bool) -> CompileCost:
    source, program = _write(runner, shape.name, shape.size)
    ours, chez_seconds = _best_in_turns(runner, source, with_chez)
    _check_output(source, program)
    source, program = _write(runner, shape.name, shape.size * GROWTH)
    larger, _ = _best_in_turns(runner, source, with_chez=False)
    _check_output(source, program)
    return CompileCost(shape, ours, larger, chez_seconds)
