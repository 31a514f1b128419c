"""How each implementation turns a source file into a command."""

import re
import shutil
import sys
from abc import ABC, abstractmethod
from collections.abc import Sequence
from pathlib import Path

from .catalog import BENCH_FOLDER
from .processes import Command, run


class Implementation(ABC):
    name: str
    tool: str

    def is_installed(self) -> bool:
        return shutil.which(self.tool) is not None

    def source(self, benchmark: str) -> Path:
        return BENCH_FOLDER / "programs" / f"{benchmark}.scm"

    @abstractmethod
    def build(self, source: Path, output: Path) -> Command:
        """Compiles `source`, to files whose names start with `output`."""


class NativeCompiler(Implementation):
    """A compiler that makes an executable of an unchanged source file."""

    flags: Sequence[str] = ()

    def compile_command(self, source: Path, output: Path) -> Command:
        return [self.tool, "-O2", str(source), *self.flags, "-o", str(output)]

    def build(self, source: Path, output: Path) -> Command:
        run(self.compile_command(source, output))
        return [str(output)]


class Lispc(NativeCompiler):
    name = "lispc"

    def __init__(self, tool: str, flags: Sequence[str] = ()) -> None:
        self.tool = tool
        self.flags = flags


class Evaluator(Implementation):
    name = "lispc's evaluator"

    def __init__(self, tool: str) -> None:
        self.tool = tool

    def build(self, source: Path, output: Path) -> Command:
        return [self.tool, "run", "--interpret", str(source), "--"]


class Clang(NativeCompiler):
    name = "C"
    tool = "clang-19"

    def __init__(self, flags: Sequence[str] = ()) -> None:
        self.flags = flags

    def source(self, benchmark: str) -> Path:
        return BENCH_FOLDER / "c" / f"{benchmark}.c"


def _with_inclusions(source: Path) -> str:
    return re.sub(r'^\(include "(.*)"\)$',
                  lambda include: _with_inclusions(source.parent / include[1]),
                  source.read_text(), flags=re.MULTILINE)


class OtherScheme(Implementation):
    """A Scheme without R7RS's libraries, which gets a prelude in place of the imports."""

    template = "{prelude}\n{program}"

    def adapt(self, source: Path, output: Path) -> Path:
        program = re.sub(r"^\(import .*$", "", _with_inclusions(source), flags=re.MULTILINE)
        family = self.name.split()[0].lower()
        prelude = (BENCH_FOLDER / "preludes" / f"{family}.scm").read_text()
        adapted = output.with_suffix(".scm")
        adapted.write_text(self.template.format(prelude=prelude, program=program))
        return adapted


class Chez(OtherScheme):
    name = "Chez"
    tool = "chezscheme"
    # As one expression in a top-level program, all definitions are known to the optimiser.
    template = ("(import (chezscheme) (prefix (only (rnrs) define-record-type) r6rs:))\n"
                "(let ()\n{prelude}\n(let ()\n{program}))")

    def compile_command(self, adapted: Path) -> tuple[Command, str]:
        """The command and its input. It writes a .so file beside `adapted`."""
        return ([self.tool, "--quiet", "--optimize-level", "2"],
                "(reset-handler (lambda () (exit 1)))"
                f'(compile-program "{adapted}" "{adapted.with_suffix(".so")}")')

    def build(self, source: Path, output: Path) -> Command:
        adapted = self.adapt(source, output)
        run(*self.compile_command(adapted))
        return [self.tool, "--program", str(adapted.with_suffix(".so"))]


class ChezInterpreter(OtherScheme):
    name = "Chez interpret"
    tool = "chezscheme"
    template = ("(import (chezscheme) (prefix (only (rnrs) define-record-type) r6rs:))\n"
                "(interpret '(let ()\n{prelude}\n(let ()\n{program})))")

    def build(self, source: Path, output: Path) -> Command:
        return [self.tool, "--script", str(self.adapt(source, output))]


class Gambit(OtherScheme):
    name = "Gambit"
    tool = "gsc"

    def build(self, source: Path, output: Path) -> Command:
        run([self.tool, "-exe", "-o", str(output), str(self.adapt(source, output))])
        return [str(output)]


class Chicken(OtherScheme):
    name = "CHICKEN"
    tool = "csc"

    def build(self, source: Path, output: Path) -> Command:
        # Level 3 is the highest that keeps the checks.
        run([self.tool, "-O3", "-block", "-o", str(output), str(self.adapt(source, output))])
        return [str(output)]


class Node(Implementation):
    name = "Node.js"
    tool = "node"

    def source(self, benchmark: str) -> Path:
        return BENCH_FOLDER / "node" / f"{benchmark}.js"

    def build(self, source: Path, output: Path) -> Command:
        return [self.tool, str(source)]


class Python(Implementation):
    name = "Python"
    tool = sys.executable

    def source(self, benchmark: str) -> Path:
        return BENCH_FOLDER / "python" / f"{benchmark}.py"

    def build(self, source: Path, output: Path) -> Command:
        return [self.tool, str(source)]


RIVALS: list[Implementation] = [Chez(), Clang(), Gambit(), Chicken()]
