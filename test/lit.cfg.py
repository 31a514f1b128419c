"""The lit suite. lit supplies `config`, with the paths that lit.site.cfg.py.in sets."""

import os
import sys

import lit.formats

config.name = "lispc"
config.test_format = lit.formats.ShTest()
config.suffixes = [".lisp", ".scm", ".test", ".brd", ".jcli"]
config.excludes = ["Inputs"]
config.test_source_root = os.path.join(config.source_root, "test")
config.test_exec_root = os.path.join(config.build_root, "test")

# FileCheck, not, split-file and count come from LLVM.
config.environment["PATH"] = os.pathsep.join([config.llvm_tools, config.environment["PATH"]])
config.environment["XDG_CACHE_HOME"] = os.path.join(config.test_exec_root, "cache")
config.environment["PYTHONDONTWRITEBYTECODE"] = "1"
for name in ["LISPC_TEST_SEED", "LISPC_GC_CHECK", "LISPC_YOUNG_SPACE", "LISPC_SHRINK_LIMITS"]:
    if name in os.environ:
        config.environment[name] = os.environ[name]
if "LISPC_GC_CHECK" in os.environ:
    config.available_features.add("checking-mode")

# For `./dev cross test`, these stand-ins make programs for that target, which run in an emulator.
TARGET = lit_config.params.get("target")
if TARGET:
    config.available_features.add("emulated")
    config.test_exec_root = os.path.join(config.build_root, "cross", "test")
    config.environment["CROSS_TARGET"] = TARGET
    config.environment["CROSS_BUILD"] = config.build_root
STAND_IN = "%python %root/test/cross/stand_in.py "
LISPC = STAND_IN + "lispc" if TARGET else "%build/bin/lispc"
CLANG = STAND_IN + "clang-19" if TARGET else "clang-19"

EVERY_MODE = ["%interpret", "%lispc run -O0", "%run"]
CHECK_ALL = " && ".join(f"{mode} %s | FileCheck --match-full-lines %s" for mode in EVERY_MODE)
CHECK_SUITE = " && ".join(f"%lispc test {mode} %s" for mode in ["--interpret", "-O0", "-O3"])
CHECK_HEAP = " && ".join(
    f"env LISPC_GC_CHECK=1 LISPC_YOUNG_SPACE=1K {mode} %s | FileCheck --match-full-lines %s"
    for mode in EVERY_MODE)

# Each may use those after it.
config.substitutions += [
    ("%check-all", CHECK_ALL),
    ("%check-suite", CHECK_SUITE),
    ("%check-heap", CHECK_HEAP),
    (r"%cc\b", CLANG + " -Wall -Wextra -Werror -I %build/include"),
    ("%check-examples", "%python %root/test/tools/check_doc_examples.py"),
    ("%ir-after", "%lispc --emit ir -o %t.ir --print-after"),
    ("%interpret", "%lispc run --interpret"),
    (r"%run\b", "%lispc run -O2"),
    ("%lispc", LISPC),
    ("%examples", "%root/docs/examples"),
    # Paths are quoted, since a checkout's may hold spaces. lit fills in %s, %S and %t afterwards.
    ("%python", f'"{sys.executable}"'),
    ("%root", f'"{config.source_root}"'),
    ("%build", f'"{config.build_root}"'),
    (r"%[sSt]\b", r'"\g<0>"'),
]
