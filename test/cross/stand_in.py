"""Usage: stand_in.py lispc|clang-19 ARGUMENT...

Lets a test that was written for this machine run on $CROSS_TARGET, with the tools in $CROSS_BUILD.
It passes the target on, and puts a script that starts the emulator in the place of each executable.
Only `eval`, `repl` and `doc` still run on this machine.
"""

import os
import re
import signal
import subprocess
import sys
import tempfile
from itertools import takewhile
from pathlib import Path
from typing import NoReturn

TARGET = os.environ["CROSS_TARGET"]
EMULATOR = "qemu-" + TARGET.partition("-")[0]
BUILD = Path(os.environ["CROSS_BUILD"])
LISPC = str(BUILD / "bin" / "lispc")
INTERPRETER = str(BUILD / "cross" / TARGET / "bin" / "lispc_interpret")
SOURCE_SUFFIXES = (".lisp", ".scm", ".brd", ".jcli")


def become(*command: str) -> NoReturn:
    os.execvp(command[0], command)


def output_of(arguments: list[str]) -> Path | None:
    if "-o" in arguments:
        return Path(arguments[arguments.index("-o") + 1])
    sources = [Path(each) for each in arguments if each.endswith(SOURCE_SUFFIXES)]
    return Path(sources[0].stem) if sources else None


def is_executable(path: Path) -> bool:
    return (path.is_file() and os.access(path, os.X_OK) and path.suffix != ".so"
            and path.read_bytes().startswith(b"\x7fELF"))


def build(command: list[str]) -> NoReturn:
    status = subprocess.call(command)
    output = output_of(command)
    if status == 0 and output is not None and is_executable(output):
        output.rename(f"{output}.elf")
        output.write_text(f'#!/bin/sh\nexec {EMULATOR} -0 "$0" "$0.elf" "$@"\n')
        output.chmod(0o755)
    sys.exit(status)


def interpret(arguments: list[str]) -> NoReturn:
    """Takes shared libraries, a file, and the program's arguments."""
    libraries = list(takewhile(lambda each: each.endswith(".so"), arguments))
    source, *rest = arguments[len(libraries):]
    preload = ["-E", "LD_PRELOAD=" + ":".join(libraries)] if libraries else []
    become(EMULATOR, *preload, INTERPRETER, source, *(rest[1:] if rest[:1] == ["--"] else rest))


def interpret_suite(source: str) -> NoReturn:
    with tempfile.NamedTemporaryFile("r") as report:
        subprocess.run([EMULATOR, INTERPRETER, source], check=True,
                       env=os.environ | {"LISPC_TEST_REPORT": report.name})
        outcomes = set(re.findall(r"^\((\w+) ", report.read(), re.MULTILINE))
    sys.exit(0 if "pass" in outcomes and not outcomes & {"fail", "xpass"} else 1)


def run_lispc(arguments: list[str]) -> NoReturn:
    command, rest = arguments[0], arguments[1:]
    if arguments[:2] == ["run", "--interpret"]:
        interpret(rest[1:])
    if arguments[:2] == ["test", "--interpret"]:
        interpret_suite(*rest[1:])
    if command in ("eval", "repl", "doc"):
        become(LISPC, *arguments)
    if command in ("run", "test", "check"):
        become(LISPC, command, "--target", TARGET, *rest)
    build([LISPC, "--target", TARGET, *arguments])


def main() -> None:
    # Python ignores these two signals, and the programs would inherit that.
    for number in (signal.SIGPIPE, signal.SIGXFSZ):
        signal.signal(number, signal.SIG_DFL)
    tool, *arguments = sys.argv[1:]
    if tool == "lispc":
        run_lispc(arguments)
    linker = [] if "-c" in arguments else ["-fuse-ld=lld"]
    build([tool, f"--target={TARGET}", *linker, *arguments])


if __name__ == "__main__":
    main()
