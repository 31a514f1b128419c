"""Saves a folder of sources as various editors do. Each copy must print what the clean one does.

Usage: resave.py FOLDER MAIN... -- COMMAND...
"""

import subprocess
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path

WAYS: dict[str, Callable[[str], bytes]] = {
    "clean": lambda text: text.encode(),
    "byte-order mark and CRLF": lambda text: text.replace("\n", "\r\n").encode("utf-8-sig"),
    "UTF-16 LE and CR": lambda text: ("\ufeff" + text.replace("\n", "\r")).encode("utf-16-le"),
    "UTF-16 BE, no final newline": lambda text: ("\ufeff" + text.rstrip()).encode("utf-16-be"),
    "odd spaces": lambda text: text.replace("\n(", "\n\f(").replace(" ", "\u00a0").encode(),
}


def main() -> None:
    separator = sys.argv.index("--")
    folder, *programs = sys.argv[1:separator]
    outputs: dict[str, bytes] = {}
    for way, save in WAYS.items():
        with tempfile.TemporaryDirectory() as copy:
            for source in Path(folder).iterdir():
                (Path(copy) / source.name).write_bytes(save(source.read_text("utf-8")))
            for program in programs:
                output = subprocess.check_output([*sys.argv[separator + 1:], program], cwd=copy)
                if outputs.setdefault(program, output) != output:
                    sys.exit(f"{program}, saved with {way}, prints {output!r}")
    sys.stdout.buffer.write(b"".join(outputs.values()))


main()
