"""Compares docs/command-line.md and the manual page with the compiler's help and source.

Usage: check_command_line_docs.py ROOT LISPC
"""

import re
import subprocess
import sys
from pathlib import Path

SOURCE_FOLDERS = ("runtime", "frontend", "codegen", "driver")
VARIABLE = r'(?:getenv|[eE]nvironment(?:Variable)?)\("([A-Z_]+)"|"(LISPC_[A-Z_]+)"'


def find_all(pattern: str, text: str) -> set[str]:
    """What the groups of the pattern match."""
    matches = re.finditer(pattern, text, re.MULTILINE)
    return {group for match in matches for group in match.groups() if group}


def listed(label: str, help_text: str) -> set[str]:
    (line,) = find_all(rf"^{label}: (.*)", help_text)
    return set(line.split(", "))


def main() -> int:
    root = Path(sys.argv[1])
    help_text = subprocess.check_output([sys.argv[2], "--help"], text=True)
    source = "".join(path.read_text() for folder in SOURCE_FOLDERS
                     for path in (root / folder).rglob("*") if path.suffix in (".cpp", ".h"))
    # Flags with their values, environment variables, exit statuses and commands.
    entries = (find_all(r"^  (-\S+(?: [A-Z]+\b)?)", help_text) | find_all(VARIABLE, source)
               | {"0"} | find_all(r"constexpr int \w+Status = (\d+)", source)
               | find_all(r"^  (lispc [a-z]+)", help_text))
    kinds = listed("Kinds", help_text)

    page = (root / "docs/command-line.md").read_text()
    manual = re.sub(r'[\\"]', "", (root / "driver/package/lispc.1").read_text()).replace("  ", " ")
    (kind_text,) = find_all(r"--emit KIND\n(.*)", manual)
    comparisons = [
        ("command-line.md", entries,
         find_all(r"^\| `([-A-Z0-9][^`]*)`|^\| `(lispc [a-z]+)", page)),
        ("command-line.md", kinds, kinds & find_all(r"^\| `([a-z-]+)`", page)),
        ("lispc.1", entries, find_all(r"^\.TP\n\.BI? (.*)|^\.B (lispc [a-z]+)", manual)),
        ("lispc.1", kinds, kinds & find_all(r"([a-z-]+)", kind_text)),
    ]
    faults = []
    for name, expected, found in comparisons:
        faults += [f"{name} lacks {entry}" for entry in sorted(expected - found)]
        faults += [f"{name} has {entry}, which lispc lacks" for entry in sorted(found - expected)]
    print("\n".join(faults))
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
