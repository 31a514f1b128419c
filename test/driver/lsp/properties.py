"""Checks, on random places of real programs, what must hold wherever the cursor stands.

Usage: properties.py ROUNDS FILE...   The files are changed. LISPC_TEST_SEED chooses the places.
"""

import json
import os
import random
import re
import subprocess
import sys
from pathlib import Path

from editor import Editor, name_of, uri_of
from harness.lsp_client import Json

WORD = re.compile(r"[^\s()\[\]'`,\";]+")
METHODS = ["definition", "references", "hover", "completion", "documentSymbol", "codeAction"]


def run(name: str) -> tuple[int, str]:
    done = subprocess.run(["lispc", "run", "--interpret", name], stdin=subprocess.DEVNULL,
                          capture_output=True, text=True, errors="replace")
    return done.returncode, done.stdout


def place_at(editor: Editor, index: int) -> Json:
    cursor = editor.position_at(editor.buffers[editor.current], index)
    return {**editor.document(), "position": cursor, "range": {"start": cursor, "end": cursor}}


def check_renames(editor: Editor, rounds: int, chance: random.Random) -> int:
    """A program prints the same after any rename that brings no warning. Returns their count."""
    before = run(editor.current)
    old_names: dict[str, str] = {}
    for count in range(rounds):
        text = editor.buffers[editor.current]
        place = place_at(editor, chance.choice(list(WORD.finditer(text))).start())
        name = f"renamed{count}x"
        editor.server.settle()
        reply = editor.server.request("textDocument/rename", {**place, "newName": name})
        if "result" not in reply:
            assert reply["error"]["message"].startswith("cannot rename"), reply
            continue
        if editor.server.settle():
            continue
        span = editor.server.request("textDocument/prepareRename", place)["result"]
        old_names[name] = text[editor.slice_of(text, span)]
        for uri, edits in reply["result"]["changes"].items():
            editor.change(name_of(uri), edits)
    editor.save()
    status, output = run(editor.current)
    # A procedure prints with its name.
    for name, old in reversed(old_names.items()):
        output = output.replace(name, old)
    assert (status, output) == before, f"{editor.current} changes by {old_names}"
    return len(old_names)


def check_damage(editor: Editor, whole: str, chance: random.Random) -> None:
    """Whatever is cut out, each request has a result, and the errors are those of `lispc check`."""
    start = chance.randrange(len(whole))
    editor.open(editor.current, "")
    editor.server.settle()
    origin = {"line": 0, "character": 0}
    text = whole[:start] + whole[start + chance.choice([1, 1, 5, 40, 400]):]
    editor.change(editor.current, [{"range": {"start": origin, "end": origin}, "newText": text}])
    shown = [item for message in editor.server.settle()
             if message["params"]["uri"] == uri_of(editor.current)
             for item in message["params"]["diagnostics"]]
    Path(editor.current).write_text(text)
    check = subprocess.run(["lispc", "check", "--diagnostics", "json", editor.current],
                           capture_output=True, text=True)
    assert check.returncode in (0, 1), check.stderr
    told = [json.loads(line) for line in check.stderr.splitlines() if line.startswith("{")]
    expected = {(one["id"], one["line"]) for one in told if one.get("file") == editor.current}
    assert expected <= {(one["code"], one["range"]["start"]["line"] + 1) for one in shown}, text
    assert bool(told) or not shown, text
    for method in METHODS:
        reply = editor.server.request(f"textDocument/{method}", place_at(editor, start))
        assert "result" in reply, (method, start, reply, text)


def main() -> None:
    chance = random.Random(int(os.environ.get("LISPC_TEST_SEED", "0")))
    rounds, renamed = int(sys.argv[1]), 0
    editor = Editor()
    for name in sys.argv[2:]:
        editor.open(name)
        renamed += check_renames(editor, rounds * 4, chance)
        whole = editor.buffers[name]
        for _ in range(rounds):
            check_damage(editor, whole, chance)
        Path(name).write_text(whole)
        editor.close()
    editor.stop()
    print(f"{renamed} names were renamed")


if __name__ == "__main__":
    main()
