"""Checks that each diagnostic of the source is on the page that lists them, and can be provoked.

Usage: check_diagnostics.py ROOT CASES LISPC
The folder CASES holds IDENTIFIER.lisp for each. It is given to `lispc check`, unless its first line
is `; lispc ARGUMENT...`; then lispc gets those arguments, and the file as its standard input.
For `; lispc lsp`, it is opened as by an editor.
"""

import json
import re
import subprocess
import sys
from pathlib import Path

DECLARATION = re.compile(r'DiagnosticKind \w+\{\s*"([^"]+)"')
ROW = re.compile(r"^\| `([a-z0-9-]+)` \|", re.MULTILINE)
COMMAND = "; lispc "


def declared_identifiers(root: Path) -> set[str]:
    sources = [path for part in ("frontend", "codegen", "driver")
               for path in (root / part).rglob("*") if path.suffix in (".cpp", ".h")]
    return {name for path in sources for name in DECLARATION.findall(path.read_text("utf-8"))}


def identifiers_in_editor(case: Path, lispc: str) -> set[str]:
    document = {"uri": case.absolute().as_uri(), "text": case.read_text("utf-8")}
    messages = [{"id": 1, "method": "initialize"},
                {"method": "textDocument/didOpen", "params": {"textDocument": document}}]
    frames = "".join(f"Content-Length: {len(body)}\r\n\r\n{body}"
                     for body in map(json.dumps, messages))
    result = subprocess.run([lispc, "lsp"], input=frames, capture_output=True, text=True)
    return set(re.findall(r'"code":"([^"]+)"', result.stdout))


def provoked_identifiers(case: Path, lispc: str) -> set[str]:
    text = case.read_bytes()
    first_line = text.split(b"\n")[0].decode(errors="replace")
    arguments = first_line.split()[2:] if first_line.startswith(COMMAND) else ["check", case.name]
    if arguments == ["lsp"]:
        return identifiers_in_editor(case, lispc)
    result = subprocess.run([lispc, *arguments, "--diagnostics", "json"], cwd=case.parent,
                            input=text, capture_output=True, check=False)
    return {json.loads(line)["id"] for line in result.stderr.splitlines() if line.startswith(b"{")}


def main() -> int:
    root, cases, lispc = Path(sys.argv[1]), Path(sys.argv[2]), sys.argv[3]
    declared = declared_identifiers(root)
    listed = set(ROW.findall((root / "docs" / "diagnostics.md").read_text("utf-8")))
    faults = [f"{name}: missing from docs/diagnostics.md" for name in declared - listed]
    faults += [f"{name}: listed, but not in the source" for name in listed - declared]
    for name in declared:
        case = cases / f"{name}.lisp"
        if not case.exists():
            faults.append(f"{name}: no case in test/docs/diagnostics.test")
        elif name not in (provoked := provoked_identifiers(case, lispc)):
            faults.append(f"{name}: its case gives {sorted(provoked)}")
    print("\n".join(sorted(faults)) or f"{len(declared)} diagnostics are listed and tested")
    return 1 if faults or not declared else 0


if __name__ == "__main__":
    sys.exit(main())
