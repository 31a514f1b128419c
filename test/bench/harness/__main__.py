"""The command line of `./dev bench`."""

import argparse
import sys
import tempfile
from pathlib import Path

from . import tables
from .catalog import (BENCH_FOLDER, Benchmark, Comparison, Shape, read_catalog, read_shapes,
                      read_sizes, read_thread_sizes)
from .chart import draw_chart
from .compiling import measure_compiling
from .editing import TIMED_SHAPES, measure_latency, measure_memory
from .implementations import RIVALS, Chez, Implementation, Lispc
from .processes import Failure, Stopwatch
from .runner import Runner
from .threads import measure_threads

CHART = BENCH_FOLDER.parent.parent / "docs" / "performance.svg"


def make_parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="./dev bench", description="Times lispc's programs beside other implementations.")
    parser.add_argument("names", nargs="*", metavar="NAME",
                        help="a benchmark, a group of them, evaluator, threads, compile, "
                             "compile-SHAPE, editing or hello (default: all)")
    parser.add_argument("--lispc", required=True, metavar="PATH", help="the compiler to measure")
    parser.add_argument("--rival", action="append", type=str.lower,
                        choices=[*(rival.name.lower() for rival in RIVALS), "none"],
                        help="compare with this one; may be repeated (default: all installed)")
    parser.add_argument("--runs", type=int, default=3, metavar="N",
                        help="keep the best of N runs (default: 3)")
    parser.add_argument("--cpu-time", action="store_true",
                        help="count processor time, which is steadier on a busy machine")
    parser.add_argument("--tiny", action="store_true", help="use the sizes meant for tests")
    parser.add_argument("--catalog", type=Path, default=BENCH_FOLDER / "benchmarks.toml",
                        metavar="PATH", help="another list of benchmarks")
    parser.add_argument("--chart", nargs="?", type=Path, const=CHART, metavar="PATH",
                        help="draw the times against Chez (default: docs/performance.svg)")
    return parser


def print_section(title: str, table: str) -> None:
    print(f"### {title}\n\n{table}", flush=True)


def show_progress(name: str) -> None:
    if sys.stderr.isatty():
        print(f"{name}...\033[K", end="\r", file=sys.stderr, flush=True)


def chosen_rivals(options: argparse.Namespace) -> list[Implementation]:
    return [rival for rival in RIVALS
            if (rival.name.lower() in options.rival if options.rival else rival.is_installed())]


def report_threads(runner: Runner, benchmarks: list[Benchmark],
                   options: argparse.Namespace) -> None:
    if sizes := read_thread_sizes(options.catalog, options.tiny):
        rivals = [rival for rival in chosen_rivals(options) if rival.name == Chez.name]
        rows = measure_threads(runner, rivals, sizes, benchmarks)
        print_section("Threads", tables.threads_table(rows, [rival.name for rival in rivals]))


def report_compiling(runner: Runner, shapes: list[Shape], options: argparse.Namespace) -> None:
    with_chez = any(rival.name == Chez.name for rival in chosen_rivals(options))
    costs = []
    for shape in shapes:
        show_progress(shape.name)
        costs.append(measure_compiling(runner, shape, with_chez))
    print_section("Compile time", tables.compile_table(costs))


def report_editing(runner: Runner, sizes: dict[str, int]) -> None:
    latencies = [measure_latency(runner, shape, sizes["lines"]) for shape in TIMED_SHAPES]
    memory = measure_memory(runner, sizes["edited_lines"], sizes["edits"])
    print_section("The language server",
                  tables.latency_table(latencies) + "\n" + tables.server_memory_table(memory))


def report_benchmarks(runner: Runner, benchmarks: list[Benchmark],
                      options: argparse.Namespace) -> None:
    rivals = chosen_rivals(options)
    results = []
    for benchmark in benchmarks:
        show_progress(benchmark.name)
        results.append(runner.benchmark(benchmark, rivals))
    columns = [rival.name for rival in rivals
               if any(rival.name in result.rivals for result in results)]
    print_section("Time, without start-up", tables.time_table(results, columns))
    print_section("Peak memory", tables.memory_table(results, columns))
    if options.chart:
        if Chez.name not in columns:
            raise Failure("the chart needs results from Chez Scheme")
        options.chart.write_text(draw_chart(results, Chez.name))


def report(runner: Runner, benchmarks: list[Benchmark], comparisons: list[Comparison],
           shapes: list[Shape], options: argparse.Namespace) -> None:
    def is_wanted(*names: str) -> bool:
        return not options.names or any(name in options.names for name in names)

    if chosen := [entry for entry in benchmarks if is_wanted(entry.name, entry.group)]:
        report_benchmarks(runner, chosen, options)
    if results := [runner.comparison(entry) for entry in comparisons
                   if is_wanted(entry.name, entry.group)]:
        print_section("Against a baseline", tables.comparison_table(results))
    if is_wanted("evaluator") and (results := list(map(runner.interpreted, benchmarks))):
        print_section("The evaluator", tables.time_table(results, list(results[0].rivals)))
    if is_wanted("threads"):
        report_threads(runner, chosen or benchmarks, options)
    if wanted := [shape for shape in shapes if is_wanted("compile", f"compile-{shape.name}")]:
        report_compiling(runner, wanted, options)
    if is_wanted("editing") and (sizes := read_sizes(options.catalog, "editing", options.tiny)):
        report_editing(runner, sizes)
    if is_wanted("hello"):
        print_section("Hello world", tables.hello_table(*runner.hello_worlds()))


def main() -> None:
    parser = make_parser()
    options = parser.parse_args()
    benchmarks, comparisons = read_catalog(options.catalog, options.tiny)
    shapes = read_shapes(options.catalog, options.tiny)
    known = {"evaluator", "threads", "compile", "editing", "hello",
             *(name for entry in comparisons for name in (entry.name, entry.group)),
             *(f"compile-{shape.name}" for shape in shapes),
             *(name for entry in benchmarks for name in (entry.name, entry.group))}
    if unknown := sorted(set(options.names) - known):
        parser.error(f"unknown name {unknown[0]}; choose from {', '.join(sorted(known))}")
    if options.runs < 1:
        parser.error("--runs must be at least 1")
    stopwatch = Stopwatch(options.runs, options.cpu_time)
    with tempfile.TemporaryDirectory(prefix="lispc-bench-") as scratch:
        try:
            runner = Runner(Lispc(options.lispc), stopwatch, Path(scratch))
            report(runner, benchmarks, comparisons, shapes, options)
        except Failure as failure:
            sys.exit(f"error: {failure}")


if __name__ == "__main__":
    main()
