"""The command line."""

import argparse
import os
import shutil
from pathlib import Path

from .profiles import LANGUAGES


def parse_options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        prog="differential", description="Runs random programs in ways that must agree.")
    parser.add_argument("lispc", help="the compiler")
    parser.add_argument("--first", type=int, default=os.environ.get("LISPC_TEST_SEED") or "0",
                        help="the seed of the first program (default: $LISPC_TEST_SEED, or 0)")
    amount = parser.add_mutually_exclusive_group()
    amount.add_argument("--programs", type=int,
                        help="how many programs to run (default: one of each profile)")
    amount.add_argument("--cases", type=int, help="run programs until they hold this many cases")
    parser.add_argument("--language", choices=LANGUAGES, help="skip the seeds of other languages")
    parser.add_argument("--levels", default="02",
                        help="the levels of optimisation, a digit each (default: 02)")
    parser.add_argument("--guile", action=argparse.BooleanOptionalAction,
                        help="compare plain R7RS programs with Guile (default: if it is found)")
    parser.add_argument("--target", help="run on that kind of machine, in qemu, and compare with "
                        "this one's evaluator; `./dev cross test` prepares for it")
    parser.add_argument("--jobs", type=int, default=1, help="how many programs to run at once")
    parser.add_argument("--no-shrink", action="store_true", help="leave failing programs whole")
    parser.add_argument("--keep", type=Path, help="a folder for the failing programs")
    options = parser.parse_args()
    guile = shutil.which("guile-3.0")
    if options.guile and guile is None:
        parser.error("guile-3.0 is not on the path")
    options.guile = None if options.guile is False else guile
    return options
