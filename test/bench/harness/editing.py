"""How soon the language server answers in a large file, and what many edits do to its memory."""

import re
import time
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from .lsp_client import Client, Json
from .processes import Failure
from .runner import Runner
from .shapes import SHAPES

TIMED_SHAPES = ("procedures", "macros", "suite")
# Every shape defines and uses this name.
NAME = "seed"


@dataclass(frozen=True)
class Latency:
    """In seconds."""

    shape: str
    lines: int
    check: float
    diagnostics: float
    hover: float
    completion: float
    rename: float


class Editor:
    """Has one file open."""

    def __init__(self, lispc: str, source: Path) -> None:
        self.client = Client([lispc, "lsp"])
        self.document = {"uri": source.as_uri()}
        self.is_broken = False
        text = source.read_text()
        before = text[:text.index(f"(define {NAME}") + len("(define s")].split("\n")
        self.place = {"textDocument": self.document,
                      "position": {"line": len(before) - 1, "character": len(before[-1])}}
        self.end = text.count("\n")
        self.client.request("initialize", {"capabilities": {}})
        self.client.notify("textDocument/didOpen",
                           {"textDocument": {**self.document, "text": text, "version": 0}})
        self.client.settle()

    def edit(self) -> None:
        """Adds a misspelt name or takes it away, and waits for the diagnostics."""
        self.is_broken = not self.is_broken
        last_line = {"start": {"line": self.end, "character": 0},
                     "end": {"line": self.end + 1, "character": 0}}
        self.client.notify("textDocument/didChange", {
            "textDocument": self.document,
            "contentChanges": [{"range": last_line, "text": "(shwo 1)" * self.is_broken}]})
        codes = [item["code"] for item in self.client.read()["params"]["diagnostics"]]
        if ("unbound-name" in codes) != self.is_broken:
            raise Failure(f"the language server reports {codes}")

    def ask(self, method: str, **more: Json) -> None:
        reply = self.client.request(f"textDocument/{method}", {**self.place, **more})
        if not reply.get("result"):
            raise Failure(f"the language server answers {method} with {reply}")

    def resident_kilobytes(self) -> int:
        status = Path(f"/proc/{self.client.process.pid}/status").read_text()
        return int(re.findall(r"VmRSS:\s*(\d+)", status)[0])


def _write(runner: Runner, shape: str, lines: int) -> Path:
    """A program of about that many lines, alone in its folder."""
    def count_lines(size: int) -> int:
        return SHAPES[shape](size).source.count("\n")

    size = round((lines - count_lines(0)) * 100 / (count_lines(100) - count_lines(0)))
    source = runner.scratch / f"editing-{shape}-{lines}" / "main.scm"
    source.parent.mkdir(exist_ok=True)
    source.write_text(SHAPES[shape](max(size, 1)).source)
    return source


def _seconds(action: Callable[[], object]) -> float:
    start = time.perf_counter()
    action()
    return time.perf_counter() - start


def measure_latency(runner: Runner, shape: str, lines: int) -> Latency:
    """All take turns. The diagnostics are timed for the edit that leaves the file right."""
    source = _write(runner, shape, lines)
    editor = Editor(runner.lispc.tool, source)
    actions: list[Callable[[], object]] = [
        lambda: runner.stopwatch.run_once([runner.lispc.tool, "check", str(source)]),
        editor.edit,
        lambda: editor.ask("hover"),
        lambda: editor.ask("completion"),
        lambda: editor.ask("rename", newName="start")]
    rounds = []
    for _ in range(runner.stopwatch.runs):
        editor.edit()
        rounds.append([_seconds(action) for action in actions])
    editor.client.stop()
    return Latency(shape, editor.end, *(min(times) for times in zip(*rounds)))


def measure_memory(runner: Runner, lines: int, edits: int) -> dict[int, int]:
    """The server's resident kilobytes after a hundredth of the edits, a tenth, and all."""
    editor = Editor(runner.lispc.tool, _write(runner, TIMED_SHAPES[0], lines))
    kilobytes = {}
    for count in range(1, edits + 1):
        editor.edit()
        if count in (edits // 100, edits // 10, edits):
            kilobytes[count] = editor.resident_kilobytes()
    editor.client.stop()
    return kilobytes
