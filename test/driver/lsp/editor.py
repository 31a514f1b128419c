"""Plays an editor's part, by the `DO:` lines of a test, and prints what the server says.

Usage: editor.py TEST-FILE

Each line is the name of a method of Editor, then its arguments as a shell would split them. A place
is a piece of the current file's text, with ^ at the cursor. Lines and columns are printed from one.
"""

import json
import os
import re
import shlex
import sys
from pathlib import Path
from urllib.parse import unquote

from harness.lsp_client import Client, Json, frame

CAPABILITIES = {"textDocument": {"hover": {"contentFormat": ["markdown"]},
                                 "documentSymbol": {"hierarchicalDocumentSymbolSupport": True}}}
SEVERITIES = {1: "error", 2: "warning", 3: "information"}
LINE_END = re.compile(r"\r\n|\r|\n")


def uri_of(name: str) -> str:
    return name if ":" in name else Path(name).absolute().as_uri()


def name_of(uri: str) -> str:
    return os.path.relpath(unquote(uri[len("file://"):])) if uri.startswith("file:") else uri


def unescape(text: str) -> str:
    return text.replace("\\n", "\n").replace("\\r", "\r").replace("\\ufeff", "\ufeff")


def show_start(span: Json) -> str:
    return f"{span['start']['line'] + 1}:{span['start']['character'] + 1}"


def show_error(error: Json) -> str:
    return f"refused {error['code']}: {error['message']}"


class Editor:
    def __init__(self) -> None:
        self.client: Client | None = None
        self.buffers: dict[str, str] = {}
        self.current = ""
        self.version = 0
        self.encoding, self.unit_bytes = "utf-16-le", 2

    @property
    def server(self) -> Client:
        if self.client is None:
            self.start()
        assert self.client
        return self.client

    def text_of(self, name: str) -> str:
        if name in self.buffers:
            return self.buffers[name]
        return Path(name).read_bytes().decode("utf-8-sig")

    def position_at(self, text: str, index: int) -> Json:
        lines = LINE_END.split(text[:index])
        return {"line": len(lines) - 1,
                "character": len(lines[-1].encode(self.encoding)) // self.unit_bytes}

    def slice_of(self, text: str, span: Json) -> slice:
        starts = [0, *(end.end() for end in LINE_END.finditer(text))]

        def index_of(position: Json) -> int:
            start = starts[position["line"]]
            before = text[start:].encode(self.encoding)[:position["character"] * self.unit_bytes]
            return int(start) + len(before.decode(self.encoding))

        return slice(index_of(span["start"]), index_of(span["end"]))

    def show_location(self, uri: str, span: Json) -> str:
        text = self.text_of(name_of(uri))
        first_line = LINE_END.split(text[self.slice_of(text, span)])[0]
        return f"{name_of(uri)}:{show_start(span)} <{first_line}>"

    def document(self) -> Json:
        return {"textDocument": {"uri": uri_of(self.current)}}

    def place(self, context: str) -> Json:
        text, context = self.buffers[self.current], unescape(context)
        index = text.index(context.replace("^", "")) + context.index("^")
        return {**self.document(), "position": self.position_at(text, index)}

    def ask(self, method: str, parameters: Json) -> Json:
        reply = self.server.request(method, parameters)
        if "error" in reply:
            print(show_error(reply["error"]))
        elif not reply["result"]:
            print("nothing")
        return reply.get("result") or []

    def show_diagnostics(self, uri: str, diagnostics: Json) -> None:
        if not diagnostics:
            print(f"{name_of(uri)} is clean")
        for item in diagnostics:
            print(f"{self.show_location(uri, item['range'])} {SEVERITIES[item['severity']]} "
                  f"{item['code']}:\n  {item['message']}")
            for note in item["relatedInformation"]:
                where = self.show_location(note["location"]["uri"], note["location"]["range"])
                print(f"  {where} {note['message']}")

    def show_unasked(self) -> None:
        self.show_messages(self.client.settle() if self.client else [])

    def show_messages(self, messages: list[Json]) -> None:
        for message in messages:
            if message.get("method") == "textDocument/publishDiagnostics":
                self.show_diagnostics(message["params"]["uri"], message["params"]["diagnostics"])
            elif message.get("method") == "window/showMessage":
                print(f"message: {message['params']['message']}")
            elif "error" in message:
                print(f"{json.dumps(message['id'])} {show_error(message['error'])}")
            else:
                print(message["method"], json.dumps(message["params"], sort_keys=True))

    def change(self, name: str, edits: Json) -> None:
        """Changes a buffer, or a file that is not open."""
        text, changes = self.text_of(name), []
        for edit in sorted(edits, key=lambda edit: -int(self.slice_of(text, edit["range"]).start)):
            part = self.slice_of(text, edit["range"])
            text = text[:part.start] + edit["newText"] + text[part.stop:]
            changes.append({"range": edit["range"], "text": edit["newText"]})
        if name not in self.buffers:
            Path(name).write_bytes(text.encode())
            self.server.notify("workspace/didChangeWatchedFiles",
                               {"changes": [{"uri": uri_of(name), "type": 2}]})
            return
        self.buffers[name] = text
        self.version += 1
        self.server.notify("textDocument/didChange", {
            "textDocument": {"uri": uri_of(name), "version": self.version},
            "contentChanges": changes})

    def apply(self, workspace_edit: Json) -> None:
        """Prints each line that it changes, and then only the last news of each document."""
        news = {}
        for uri, edits in sorted(workspace_edit["changes"].items()):
            self.change(name_of(uri), edits)
            news.update({one["params"].get("uri"): one for one in self.server.settle()})
            lines = LINE_END.split(self.text_of(name_of(uri)))
            for number in sorted({edit["range"]["start"]["line"] for edit in edits}):
                print(f"{name_of(uri)}:{number + 1}: {lines[number].strip()}")
        self.show_messages(list(news.values()))

    def find_actions(self, context: str) -> Json:
        cursor = self.place(context)["position"]
        return self.ask("textDocument/codeAction", {
            **self.document(), "range": {"start": cursor, "end": cursor},
            "context": {"diagnostics": []}})

    def show_symbols(self, symbols: Json, indentation: str) -> None:
        for symbol in symbols:
            span = symbol.get("range") or symbol["location"]["range"]
            print(f"{indentation}{symbol['name']} kind {symbol['kind']} lines "
                  f"{span['start']['line'] + 1}-{span['end']['line'] + 1} "
                  f"{symbol.get('detail', symbol.get('containerName'))}")
            self.show_symbols(symbol.get("children", []), indentation + "- ")

    # The commands.

    def start(self, overrides: str = "{}", *flags: str) -> None:
        """`overrides` replaces parameters of `initialize`."""
        self.stop()
        self.client = Client(["lispc", "lsp", *flags])
        reply = self.client.request("initialize", {
            "rootUri": uri_of("."), "capabilities": CAPABILITIES, **json.loads(overrides)})
        is_utf8 = reply["result"]["capabilities"]["positionEncoding"] == "utf-8"
        self.encoding, self.unit_bytes = ("utf-8", 1) if is_utf8 else ("utf-16-le", 2)
        self.client.notify("initialized", {})

    def stop(self) -> None:
        assert self.client is None or self.client.stop() == 0
        self.client, self.buffers = None, {}

    def open(self, name: str, text: str | None = None, language: str = "lisp") -> None:
        server = self.server
        self.current = name
        self.buffers[name] = self.text_of(name) if text is None else unescape(text)
        server.notify("textDocument/didOpen", {"textDocument": {
            "uri": uri_of(name), "languageId": language, "version": 0, "text": self.buffers[name]}})

    def visit(self, name: str) -> None:
        self.current = name

    def save(self) -> None:
        Path(self.current).write_bytes(self.buffers[self.current].encode())
        self.server.notify("textDocument/didSave", self.document())

    def close(self) -> None:
        del self.buffers[self.current]
        self.server.notify("textDocument/didClose", self.document())

    def edit(self, old: str, new: str) -> None:
        text, old = self.text_of(self.current), unescape(old)
        start = text.index(old)
        span = {"start": self.position_at(text, start),
                "end": self.position_at(text, start + len(old))}
        self.change(self.current, [{"range": span, "newText": unescape(new)}])

    def configure(self, settings: str) -> None:
        self.server.notify("workspace/didChangeConfiguration",
                           {"settings": {"lispc": json.loads(settings)}})

    def definition(self, context: str) -> None:
        for location in self.ask("textDocument/definition", self.place(context)):
            print(self.show_location(location["uri"], location["range"]))

    def references(self, context: str, declaration: str = "true") -> None:
        parameters = {**self.place(context),
                      "context": {"includeDeclaration": json.loads(declaration)}}
        if found := self.ask("textDocument/references", parameters):
            places = [self.show_location(one["uri"], one["range"]) for one in found]
            for start in range(0, len(places), 2):
                print(", ".join(places[start:start + 2]))

    def prepare(self, context: str) -> None:
        if span := self.ask("textDocument/prepareRename", self.place(context)):
            print(self.show_location(uri_of(self.current), span))

    def rename(self, context: str, name: str) -> None:
        if edit := self.ask("textDocument/rename", {**self.place(context), "newName": name}):
            self.apply(edit)

    def hover(self, context: str) -> None:
        if found := self.ask("textDocument/hover", self.place(context)):
            print(found["contents"]["value"].replace("```scheme\n", "`").replace("\n```", "`"))

    def complete(self, context: str, wanted: str = "labels") -> None:
        """Prints the program's own names first. `wanted` may be "details", or "undocumented"."""
        found = self.ask("textDocument/completion", self.place(context))
        items = sorted(found["items"] if found else [], key=lambda item: str(item["sortText"]))
        if wanted == "details":
            for item in items:
                print(self.show_location(uri_of(self.current), item["textEdit"]["range"]),
                      item["label"], item["kind"], item["detail"],
                      item.get("documentation", {}).get("value", ""))
        else:
            print(f"{len(items)} names:", *(item["label"] for item in items
                                            if wanted == "labels" or "documentation" not in item))

    def outline(self) -> None:
        self.show_symbols(self.ask("textDocument/documentSymbol", self.document()), "")

    def fix(self, context: str) -> None:
        for action in self.find_actions(context):
            if action.get("kind") == "quickfix":
                print(action["title"])
                return self.apply(action["edit"])

    def expand(self, context: str) -> None:
        for action in self.find_actions(context):
            if "command" in action:
                print(action["title"])
                self.ask("workspace/executeCommand", action["command"])

    def request(self, method: str, parameters: str) -> None:
        if result := self.ask(method, json.loads(parameters.replace("URI", uri_of(self.current)))):
            print(json.dumps(result, sort_keys=True))

    def send(self, *bodies: str) -> None:
        """Sends them all at once, each with a header."""
        uri = uri_of(self.current)
        self.server.write(b"".join(frame(body.replace("URI", uri).encode()) for body in bodies))

    def write(self, data: str) -> None:
        self.server.write(unescape(data).encode("latin-1"))


def main() -> None:
    editor = Editor()
    script = Path(sys.argv[1]).read_text("utf-8").replace("\\\nDO:", "")
    for line in re.findall(r"^DO: (.*)", script, re.MULTILINE):
        command, *arguments = shlex.split(line)
        getattr(editor, command)(*arguments)
        editor.show_unasked()
    editor.stop()


if __name__ == "__main__":
    main()
