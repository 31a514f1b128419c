"""Cuts the programs of the tests and the docs into small seeds for the fuzzers.

Usage: make_seeds.py FOLDER
It writes a subfolder for each language, and one named `reader` with all the seeds. A language that
has no programs yet gets those of the default one. The seeds of `json` and `csv` are the strings of
their tests.
"""

import hashlib
import re
import shutil
import sys
from collections.abc import Iterator
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
SEED_BYTES = 400
LANGUAGES = ["lisp"] + [path.parent.name for path in ROOT.glob("runtime/lib/*/library.sld")]
EXTENSIONS = {".lisp": "lisp", ".scm": "lisp", ".test": "lisp", ".brd": "bombardo", ".jcli": "jcli"}

FENCED_BLOCK = re.compile(r"^```(\S*)\n(.*?)^```$", re.MULTILINE | re.DOTALL)
PART_MARKER = re.compile(r"^(?:.|//)--- .*\n", re.MULTILINE)
STRING = re.compile(r'(?<!#\\)"((?:[^"\\]|\\.)*)"')
ESCAPE = re.compile(r"\\(?:x(\w+);|(.))")
COMMENT_LINE = re.compile(r"^ *(;|//|#lang ).*\n", re.MULTILINE)


def language_of(path: Path, program: str) -> str:
    named = re.findall(r"^#lang (\w+)", program, re.MULTILINE) + list(path.relative_to(ROOT).parts)
    return next((name for name in named if name in LANGUAGES), EXTENSIONS[path.suffix])


def find_programs() -> Iterator[tuple[str, str]]:
    """Yields each with its language."""
    for page in ROOT.glob("docs/**/*.md"):
        for language, program in FENCED_BLOCK.findall(page.read_text()):
            if language in LANGUAGES:
                yield language, program
    for path in ROOT.glob("test/**/*"):
        if path.suffix in EXTENSIONS:
            parts = PART_MARKER.split(path.read_text(errors="replace"))
            for program in parts[1:] if path.suffix == ".test" else parts:
                yield language_of(path, program), program


def cut(program: str) -> Iterator[str]:
    """Keeps neighbouring top-level forms together while they are small."""
    seed = ""
    for form in re.split(r"^(?=\()", COMMENT_LINE.sub("", program), flags=re.MULTILINE):
        if seed and len(seed) + len(form) > SEED_BYTES:
            yield seed
            seed = ""
        seed += form
    yield seed


def unescape(escape: re.Match[str]) -> str:
    if escape[1]:
        return chr(int(escape[1], 16))
    return {"n": "\n", "r": "\r", "t": "\t"}.get(escape[2], escape[2])


def write_seed(target: str, seed: bytes) -> None:
    path = Path(sys.argv[1], target, hashlib.sha1(seed).hexdigest())
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(seed)


def main() -> None:
    for language, program in find_programs():
        for seed in cut(program):
            for target in (language, "reader"):
                write_seed(target, seed.encode())
    for target in ("json", "csv"):
        for text in STRING.findall((ROOT / f"test/runtime/formats/{target}.scm").read_text()):
            for encoding in ("utf-8", "utf-16"):
                write_seed(target, ESCAPE.sub(unescape, text).encode(encoding))
    for language in LANGUAGES:
        if not Path(sys.argv[1], language).exists():
            shutil.copytree(Path(sys.argv[1], "lisp"), Path(sys.argv[1], language))


if __name__ == "__main__":
    main()
