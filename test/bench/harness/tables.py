"""Results as Markdown tables. A ratio to a rival has lispc's figure on top, so lower is better."""

from collections.abc import Callable, Iterable
from statistics import geometric_mean

from .catalog import GROUP_TITLES
from .compiling import GROWTH, CompileCost
from .editing import Latency
from .runner import HelloWorld, Result
from .threads import Row

Ratio = Callable[[Result, str], float | None]


def _table(header: list[str], rows: list[list[str]]) -> str:
    """The first column is aligned left, and the others right."""
    widths = [max(3, *map(len, column)) for column in zip(header, *rows)]
    rule = ["-" * widths[0], *("-" * (width - 1) + ":" for width in widths[1:])]

    def line(cells: list[str]) -> str:
        padded = [cells[0].ljust(widths[0]), *map(str.rjust, cells[1:], widths[1:])]
        return f"| {' | '.join(padded)} |\n"

    return "".join(map(line, [header, rule, *rows]))


def _cell(ratio: float | None) -> str:
    return "" if ratio is None else f"{ratio:.2f}"


def mean(ratios: Iterable[float | None]) -> float | None:
    known = [ratio for ratio in ratios if ratio is not None]
    return geometric_mean(known) if known else None


def _ratio_table(results: list[Result], rivals: list[str], ratio: Ratio, unit: str,
                 figure: Callable[[Result], str]) -> str:
    rows = [[result.name, figure(result), *(_cell(ratio(result, rival)) for rival in rivals)]
            for result in results]
    groups = {title: [result for result in results if result.group == group]
              for group, title in GROUP_TITLES.items()}
    for title, members in {**groups, "all": results}.items():
        if members and rivals:
            means = (mean(ratio(result, rival) for result in members) for rival in rivals)
            rows.append([f"**geometric mean: {title}**", "", *map(_cell, means)])
    return _table(["Program", f"lispc ({unit})", *(f"lispc / {rival}" for rival in rivals)], rows)


def time_table(results: list[Result], rivals: list[str]) -> str:
    return _ratio_table(results, rivals, Result.time_ratio, "s",
                        lambda result: f"{result.lispc.seconds:.3f}")


def memory_table(results: list[Result], rivals: list[str]) -> str:
    return _ratio_table(results, rivals, Result.memory_ratio, "MiB",
                        lambda result: f"{result.lispc.peak_kilobytes / 1024:.1f}")


def comparison_table(results: list[Result]) -> str:
    rows = []
    for result in results:
        baseline = next(iter(result.rivals), "")
        rows.append([result.name, f"{result.lispc.seconds:.3f}",
                     f"{result.lispc.peak_kilobytes / 1024:.1f}", baseline,
                     _cell(result.time_ratio(baseline)), _cell(result.memory_ratio(baseline))])
    return _table(["Program", "lispc (s)", "lispc (MiB)", "Baseline", "Time ratio", "Memory ratio"],
                  rows)


def threads_table(rows: list[Row], rivals: list[str]) -> str:
    return _table(["Measure", "lispc", *rivals],
                  [[row.title, *map(_cell, row.figures)] for row in rows])


def _compile_row(cost: CompileCost, with_chez: bool) -> list[str]:
    ours, chez = cost.lispc, cost.chez_seconds
    against = [_cell(chez), _cell(ours.seconds / chez if chez else None)] if with_chez else []
    return [cost.shape.name, str(cost.shape.size), _cell(ours.seconds), *against,
            f"{ours.peak_kilobytes / 1024:.1f}", f"{cost.larger.seconds / ours.seconds:.1f}",
            f"{cost.larger.peak_kilobytes / ours.peak_kilobytes:.1f}"]


def compile_table(costs: list[CompileCost]) -> str:
    with_chez = any(cost.chez_seconds is not None for cost in costs)
    against = ["Chez (s)", "lispc / Chez"] if with_chez else []
    return _table(["Shape", "Size", "lispc (s)", *against, "lispc (MiB)",
                   f"Time growth at {GROWTH}x", f"Memory growth at {GROWTH}x"],
                  [_compile_row(cost, with_chez) for cost in costs])


def latency_table(latencies: list[Latency]) -> str:
    def row(one: Latency) -> list[str]:
        times = [one.check, one.diagnostics, one.hover, one.completion, one.rename]
        return [one.shape, str(one.lines), _cell(one.diagnostics / one.check),
                *(f"{seconds * 1000:.0f}" for seconds in times)]

    return _table(["Shape", "Lines", "Diagnostics / check", "check (ms)", "Diagnostics (ms)",
                   "Hover (ms)", "Completion (ms)", "Rename (ms)"], list(map(row, latencies)))


def server_memory_table(kilobytes: dict[int, int]) -> str:
    return _table(["Edits", "Server (MiB)"],
                  [[str(edits), _cell(size / 1024)] for edits, size in kilobytes.items()])


def hello_table(ours: HelloWorld, theirs: HelloWorld) -> str:
    figures = {
        "stripped size (KiB)": (ours.stripped_bytes / 1024, theirs.stripped_bytes / 1024),
        "start-up (ms)": (ours.start_seconds * 1000, theirs.start_seconds * 1000),
        "compile time (ms)": (ours.compile_seconds * 1000, theirs.compile_seconds * 1000),
    }
    rows = [[title, _cell(lispc), _cell(c), _cell(lispc / c)]
            for title, (lispc, c) in figures.items()]
    return _table(["Measure", "lispc", "C", "lispc / C"], rows)
