"""Usage, in the folder test/: python3 -m differential LISPC [OPTION...]"""

import itertools
import os
import shlex
import sys
import tempfile
from argparse import Namespace
from collections import Counter
from collections.abc import Iterator
from functools import partial
from multiprocessing import Pool
from pathlib import Path

from .generator import Generator
from .options import parse_options
from .profiles import PROFILES, profile_of
from .program import Program, write_files
from .runner import OtherMachine, Runner, Tools
from .shrinker import Shrinker


def choose_seeds(options: Namespace) -> list[int]:
    def wanted(seeds: Iterator[int]) -> Iterator[int]:
        return (seed for seed in seeds if options.language in (None, profile_of(seed).language))

    seeds = wanted(itertools.count(options.first))
    if options.programs is not None:
        return list(itertools.islice(seeds, options.programs))
    if options.cases is None:
        return list(wanted(iter(range(options.first, options.first + len(PROFILES)))))
    chosen, case_count = [], 0
    while case_count < options.cases:
        chosen.append(next(seeds))
        case_count += profile_of(chosen[-1]).case_count
    return chosen


def repeating_command(options: Namespace, seed: int) -> str:
    return shlex.join(["env", f"PYTHONPATH={Path(__file__).resolve().parents[1]}", "python3", "-m",
                       "differential", os.path.abspath(options.lispc), "--first", str(seed),
                       "--programs", "1", f"--levels={options.levels}",
                       *([f"--target={options.target}"] if options.target else [])])


def keep(program: Program, folder: Path) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    write_files(program.text(), folder / "program.lisp")


def choose_tools(options: Namespace) -> Tools:
    machine = None
    if options.target:
        build = Path(options.lispc).resolve().parents[1] / "cross" / options.target
        machine = OtherMachine(options.target, str(build / "bin" / "lispc_interpret"))
    return Tools(options.lispc, options.guile, options.levels, machine)


def check_seed(options: Namespace, seed: int) -> str | None:
    """The report, if the ways disagree."""
    profile = profile_of(seed)
    program = Program(profile, Generator(profile, seed).cases())
    with tempfile.TemporaryDirectory() as folder:
        runner = Runner(choose_tools(options), Path(folder))
        mismatch = runner.find_mismatch(program)
        if mismatch is None:
            return None
        if not options.no_shrink:
            program, mismatch = Shrinker(runner, program, mismatch).shrink()
    if options.keep:
        keep(program, options.keep / f"seed-{seed}")
    return "\n".join([f"seed {seed}, {profile.language}, {mismatch}",
                      *([] if options.no_shrink else map(str, program.cases)),
                      f"To repeat: {repeating_command(options, seed)}\n"])


def print_summary(options: Namespace, seeds: list[int], failures: int) -> None:
    profiles = [profile_of(seed) for seed in seeds]
    cases: Counter[str] = Counter()
    for profile in profiles:
        cases[profile.language] += profile.case_count
    print(f"{cases.total()} cases:", ", ".join(f"{cases[each]} {each}" for each in sorted(cases)))
    plain = sum(profile.case_count for profile in profiles if profile.is_plain_scheme)
    print(f"Guile: on, for {plain} cases" if options.guile else "Guile: off")
    print(f"{failures} of {len(seeds)} programs disagree" if failures
          else f"all {len(seeds)} programs agree")


def main() -> int:
    options = parse_options()
    seeds = choose_seeds(options)
    print(f"first seed: {options.first}", flush=True)
    failures = 0
    with Pool(options.jobs) as pool:
        for report in filter(None, pool.imap(partial(check_seed, options), seeds)):
            print(report, flush=True)
            failures += 1
    print_summary(options, seeds, failures)
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main())
