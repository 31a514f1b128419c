"""Checks that the reference of the libraries names exactly what each one exports.

A library's section is headed by its name. It lists standard names in a fenced block, and describes
each name of a (lispc ...) library in a table row whose first cell shows that name or a call of it.

Usage: check_library_reference.py PAGE FOLDER-OF-LIBRARIES
"""

import re
import sys
from pathlib import Path

LIBRARY = re.compile(r"\(define-library (\(.*?\)).*\(export (.*)\)\)", re.DOTALL)
SECTION = re.compile(r"^### `(\(.*?\))`$(.*?)(?=^##|\Z)", re.MULTILINE | re.DOTALL)


def read_exports(folder: Path) -> dict[str, set[str]]:
    return {library: set(names.split())
            for path in folder.rglob("*.sld")
            for library, names in LIBRARY.findall(path.read_text())}


def documented_names(library: str, section: str) -> set[str]:
    if library.startswith("(lispc "):
        first_cells = re.findall(r"^\| (`.*?) \| \S", section, re.MULTILINE)
        return {name for cell in first_cells for name in re.findall(r"`\(?([^ `)]+)[^`]*`", cell)}
    return set(" ".join(re.findall(r"```\n(.*?)```", section, re.DOTALL)).split())


def main() -> int:
    page, folder = map(Path, sys.argv[1:])
    exported = read_exports(folder)
    documented = {library: documented_names(library, section)
                  for library, section in SECTION.findall(page.read_text())}
    faults = []
    for library in sorted(exported | documented):
        actual, listed = exported.get(library, set()), documented.get(library, set())
        faults += [f"{library} exports {name}, which the page lacks" for name in actual - listed]
        faults += [f"{library} does not export {name}" for name in listed - actual]
    print("\n".join(faults) or f"the page covers all {len(exported)} libraries")
    return 0 if exported and not faults else 1


if __name__ == "__main__":
    sys.exit(main())
