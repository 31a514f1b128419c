"""The list of benchmarks, read from benchmarks.toml."""

import tomllib
from dataclasses import dataclass
from pathlib import Path
from typing import Any

BENCH_FOLDER = Path(__file__).resolve().parent.parent
GROUP_TITLES = {"arithmetic": "arithmetic and calls", "allocation": "allocation-heavy",
                "everyday": "everyday styles"}


@dataclass(frozen=True)
class Benchmark:
    """A portable program that each implementation runs."""

    name: str
    group: str
    arguments: list[str]
    interpreted_arguments: list[str]


@dataclass(frozen=True)
class Comparison:
    """A program that is set against another with the same output."""

    name: str
    group: str
    program: Path
    baseline: Path
    flags: list[str]
    baseline_flags: list[str]
    arguments: list[str]
    # The format of a file that inputs.py generates. Its path replaces the size among the arguments.
    input_format: str | None


@dataclass(frozen=True)
class ThreadSizes:
    """The first argument of each program in threads/."""

    arithmetic: int
    allocation: int
    waiting: int


@dataclass(frozen=True)
class Shape:
    """A program that shapes.py generates, to time the compiler on."""

    name: str
    size: int


def _arguments(entry: dict[str, Any], tiny: bool, key: str = "size") -> list[str]:
    size = entry.get("tiny" if tiny else key, entry.get("size"))
    return [] if size is None else [str(size)]


def _comparisons(name: str, entry: dict[str, Any], folder: Path, tiny: bool) -> list[Comparison]:
    def make(title: str, arguments: list[str], variant: str = "") -> Comparison:
        return Comparison(title, name, folder / entry["program"], folder / entry["baseline"],
                          entry.get("flags", []), entry.get("baseline-flags", []), arguments,
                          entry.get("inputs", {}).get(variant))

    if "variants" not in entry:
        return [make(name, _arguments(entry, tiny))]
    return [make(f"{name}-{variant}", [variant, str(entry["tiny"] if tiny else size)], variant)
            for variant, size in entry["variants"].items()]


def read_catalog(path: Path, tiny: bool) -> tuple[list[Benchmark], list[Comparison]]:
    catalog = tomllib.loads(path.read_text())
    benchmarks = [
        Benchmark(name, entry["group"], _arguments(entry, tiny),
                  _arguments(entry, tiny, "interpreted"))
        for name, entry in catalog.get("benchmarks", {}).items()
    ]
    comparisons = [
        comparison for name, entry in catalog.get("comparisons", {}).items()
        for comparison in _comparisons(name, entry, path.parent, tiny)
    ]
    return benchmarks, comparisons


def read_shapes(path: Path, tiny: bool) -> list[Shape]:
    entries = tomllib.loads(path.read_text()).get("compile", {})
    return [Shape(name, entry["tiny" if tiny else "size"]) for name, entry in entries.items()]


def read_sizes(path: Path, section: str, tiny: bool) -> dict[str, int]:
    entries = tomllib.loads(path.read_text()).get(section, {})
    return {name: entry["tiny" if tiny else "size"] for name, entry in entries.items()}


def read_thread_sizes(path: Path, tiny: bool) -> ThreadSizes | None:
    sizes = read_sizes(path, "threads", tiny)
    return ThreadSizes(**sizes) if sizes else None
