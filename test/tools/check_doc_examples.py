"""Runs the examples of a Markdown page, and compares what they print with what the page shows.

An example is a fenced block whose info string names a language of lispc, followed by one or more
blocks marked `input` (its standard input), `output` (all of its standard output) or `error` (a part
of the message with which it fails). A block that none of these follows is not run.

Usage: check_doc_examples.py PAGE COMMAND...
The command, such as `lispc run --interpret`, gets `--dialect NAME FILE` as further arguments.
"""

import re
import subprocess
import sys
import tempfile
from dataclasses import dataclass, field
from pathlib import Path

FENCED_BLOCK = re.compile(r"^```(\S*)\n(.*?)^```$", re.MULTILINE | re.DOTALL)
ATTACHMENTS = ("input", "output", "error")


@dataclass
class Example:
    line: int
    language: str
    program: str
    attachments: dict[str, str] = field(default_factory=dict)


def find_examples(page: str) -> list[Example]:
    examples: list[Example] = []
    for block in FENCED_BLOCK.finditer(page):
        kind, text = block.groups()
        if kind in ATTACHMENTS:
            examples[-1].attachments[kind] = text
        else:
            examples.append(Example(page.count("\n", 0, block.start()) + 1, kind, text))
    return [example for example in examples if example.attachments]


def find_fault(example: Example, command: list[str], folder: Path) -> str | None:
    (folder / "example.lisp").write_text(example.program)
    result = subprocess.run([*command, "--dialect", example.language, "example.lisp"], cwd=folder,
                            input=example.attachments.get("input", ""), capture_output=True,
                            text=True, check=False)
    error = example.attachments.get("error")
    if (result.returncode != 0) != (error is not None) or (error or "") not in result.stderr:
        return f"it ended with status {result.returncode} and this message:\n{result.stderr}"
    if result.stdout != example.attachments.get("output", ""):
        return f"it printed:\n{result.stdout}"
    return None


def main() -> int:
    page, *command = sys.argv[1:]
    examples = find_examples(Path(page).read_text())
    failures = 0
    with tempfile.TemporaryDirectory() as folder:
        for example in examples:
            if fault := find_fault(example, command, Path(folder)):
                print(f"{page}:{example.line}: {fault}", file=sys.stderr)
                failures += 1
    print(f"{len(examples) - failures} of {len(examples)} examples are right")
    return 0 if examples and failures == 0 else 1


if __name__ == "__main__":
    sys.exit(main())
