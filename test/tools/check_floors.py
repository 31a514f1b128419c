"""Checks the source against the floors that docs/architecture.md draws.

Usage: check_floors.py SOURCE-TREE BUILD-TREE. It prints each breach, and exits 1 if there is one.
"""

import re
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

PARTS = ("driver", "codegen", "frontend", "runtime")
SUFFIXES = (".cpp", ".h", ".def", ".inc", ".S")
INCLUDE = re.compile(r'^#(?:include|define PRIMITIVE_ROWS) "([^"]+/[^"]+)"', re.MULTILINE)
EVERY_DIALECT = "frontend/dialects/*/"
LIST_OF_DIALECTS = "frontend/dialects/AllDialects.cpp"
# These list the functions of primitives, wherever those are defined.
TABLES = ("PrimitiveTable.cpp", "Primitives.cpp")


def folder_of(path: str) -> str:
    return path[:path.rindex("/") + 1]


class Drawing:
    def __init__(self, root: Path) -> None:
        section = (root / "docs/architecture.md").read_text("utf-8").split("## Floors")[1]
        section = section.split("\n## ")[0]
        lines = reversed(section.split("```")[1].splitlines())
        self.heights = {folder: height for height, line in enumerate(lines)
                        for folder in re.findall(r"\S+/(?!\S)", line)}
        self.upward_functions = set(re.findall(r"^\| `(\w+)` \|", section, re.MULTILINE))
        self.dialects = [folder.name for folder in root.glob(EVERY_DIALECT)
                         if f"frontend/dialects/{folder.name}/" not in self.heights]
        for name in self.dialects:
            self.heights[f"frontend/dialects/{name}/"] = self.heights[EVERY_DIALECT]

    def allows(self, user: str, used: str) -> bool:
        """Takes two files. One that is not in the drawing is reported elsewhere."""
        upper, lower = folder_of(user), folder_of(used)
        return upper == lower or self.heights.get(upper, 999) > self.heights.get(lower, -1)


def sources(root: Path, suffixes: tuple[str, ...]) -> Iterator[tuple[str, str]]:
    for part in PARTS:
        for path in sorted((root / part).rglob("*")):
            if path.suffix in suffixes:
                yield str(path.relative_to(root)), path.read_text("utf-8")


def check_includes(root: Path, drawing: Drawing) -> Iterator[str]:
    for path, text in sources(root, SUFFIXES):
        if folder_of(path) not in drawing.heights:
            yield f"{folder_of(path)}: is not in the drawing"
        for included in INCLUDE.findall(text):
            if not drawing.allows(path, included):
                yield f"{path}: includes {included}"


def check_dialect_names(root: Path, drawing: Drawing) -> Iterator[str]:
    for path, text in sources(root, (*SUFFIXES, ".lisp", ".sld")):
        for name in drawing.dialects:
            if name in text.lower() and f"/{name}/" not in path and path != LIST_OF_DIALECTS:
                yield f"{path}: names the dialect {name}"


def symbols(root: Path, build: Path) -> Iterator[tuple[str, str, str]]:
    """The source file, nm's letter and the name, for each global symbol of each object."""
    for part in PARTS:
        for target in (build / part).glob("CMakeFiles/*.dir"):
            for path in target.rglob("*.o"):
                source = f"{part}/{path.relative_to(target).with_suffix('')}"
                # The object of a source that has moved stays behind.
                if not (root / source).exists():
                    continue
                listing = subprocess.run(["llvm-nm", "--extern-only", "--demangle", path],
                                         capture_output=True, text=True, check=True).stdout
                for letter, name in re.findall(r"^.{16} (\w) (.*)$", listing, re.MULTILINE):
                    yield source, letter, name


def check_calls(root: Path, build: Path, drawing: Drawing) -> Iterator[str]:
    listed = list(symbols(root, build))
    homes = {name: source for source, letter, name in listed if letter in "TDBR"}
    for source, letter, name in listed:
        if letter != "U" or name not in homes or drawing.allows(source, homes[name]):
            continue
        is_row = name.startswith("lispc_") and source.endswith(TABLES)
        plain_name = re.split(r"[(\[]", name)[0].split("::")[-1]
        if not is_row and plain_name not in drawing.upward_functions:
            yield f"{source}: uses {name} of {folder_of(homes[name])}"


def main() -> int:
    root, build = map(Path, sys.argv[1:])
    drawing = Drawing(root)
    breaches = [*check_includes(root, drawing), *check_dialect_names(root, drawing),
                *check_calls(root, build, drawing)]
    for breach in dict.fromkeys(breaches):
        print(breach)
    return 1 if breaches else 0


if __name__ == "__main__":
    sys.exit(main())
