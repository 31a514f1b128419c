"""Generated programs, as trees that keep their kinds so that they can be shrunk."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

PRELUDE = (Path(__file__).parent / "prelude.txt").read_text(encoding="utf-8")


@dataclass
class Expression:
    kind: str
    parts: list["str | Expression"]

    def __str__(self) -> str:
        return "".join(map(str, self.parts))

    def children(self) -> list["Expression"]:
        return [part for part in self.parts if isinstance(part, Expression)]

    def descendants(self) -> Iterator["Expression"]:
        for child in self.children():
            yield child
            yield from child.descendants()


def source_of(cases: list[Expression]) -> str:
    return PRELUDE + "".join(f"\n{case}\n" for case in cases)
