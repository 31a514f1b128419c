"""Generated code, as a tree that keeps its kinds so that it can be shrunk."""

from collections.abc import Iterator
from dataclasses import dataclass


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
