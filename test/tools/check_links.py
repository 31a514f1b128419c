"""Prints each link between Markdown pages that leads to no file or heading.

Usage: check_links.py PAGE-OR-FOLDER...
"""

import re
import sys
from collections.abc import Iterator
from functools import cache
from pathlib import Path


def prose_of(page: Path) -> str:
    return re.sub(r"^```.*?^```", "", page.read_text("utf-8"), flags=re.DOTALL | re.MULTILINE)


@cache
def anchors_of(page: Path) -> set[str]:
    headings = re.findall(r"^#+ (.*)", prose_of(page), flags=re.MULTILINE)
    return {re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-") for heading in headings}


def broken_links(page: Path) -> Iterator[str]:
    text = re.sub(r"`[^`\n]*`", "", prose_of(page))
    for link in re.findall(r"\]\(([^):]+)\)", text):
        path, _, anchor = link.partition("#")
        target = page.parent / path if path else page
        if not target.exists() or (anchor and anchor not in anchors_of(target)):
            yield link


def main() -> int:
    pages = [page for path in map(Path, sys.argv[1:])
             for page in (sorted(path.rglob("*.md")) if path.is_dir() else [path])]
    faults = [f"{page}: {link}" for page in pages for link in broken_links(page)]
    for fault in faults:
        print(fault)
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
