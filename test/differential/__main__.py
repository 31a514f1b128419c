"""Usage, in the folder test/: python3 -m differential LISPC [--first SEED] [--programs COUNT]"""

import argparse
import sys
import tempfile
from pathlib import Path

from .generator import generate
from .program import Expression, source_of
from .runner import InvalidProgram, Mismatch, Runner
from .shrinker import shrink


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        prog="differential", description="Compares the evaluator, -O0 and -O2 on random programs.")
    parser.add_argument("lispc", help="the compiler")
    parser.add_argument("--first", type=int, default=0, help="the seed of the first program")
    parser.add_argument("--programs", type=int, default=100, help="how many seeds to try")
    parser.add_argument("--cases", type=int, default=20, help="independent cases in each program")
    parser.add_argument("--keep", type=Path, help="a folder for the failing programs")
    return parser.parse_args()


def shrink_mismatch(runner: Runner, cases: list[Expression],
                    mismatch: Mismatch) -> tuple[list[Expression], Mismatch]:
    found = [mismatch]

    def fails(candidate: list[Expression]) -> bool:
        try:
            smaller = runner.find_mismatch(source_of(candidate), (mismatch.level,))
        except InvalidProgram:
            return False
        if smaller:
            found.append(smaller)
        return smaller is not None

    return shrink(cases, fails), found[-1]


def check_seed(runner: Runner, seed: int, options: argparse.Namespace) -> bool:
    cases = generate(seed, options.cases)
    try:
        mismatch = runner.find_mismatch(source_of(cases))
        if mismatch is None:
            return True
        cases, mismatch = shrink_mismatch(runner, cases, mismatch)
        print(f"seed {seed} at {mismatch.level}: {mismatch.description}", *cases, sep="\n")
    except InvalidProgram as problem:
        print(f"seed {seed} in the evaluator: {problem}")
    sys.stdout.flush()
    if options.keep:
        options.keep.mkdir(parents=True, exist_ok=True)
        (options.keep / f"seed-{seed}.lisp").write_text(source_of(cases), encoding="utf-8")
    return False


def main() -> int:
    options = parse_arguments()
    seeds = range(options.first, options.first + options.programs)
    with tempfile.TemporaryDirectory() as folder:
        runner = Runner(options.lispc, Path(folder))
        agreeing = sum(check_seed(runner, seed, options) for seed in seeds)
    print(f"{agreeing} of {len(seeds)} programs agree, with {options.cases} cases each")
    return 0 if agreeing == len(seeds) else 1


if __name__ == "__main__":
    sys.exit(main())
