"""A client of `lispc lsp`, for the benchmarks and the tests."""

import json
import subprocess
from collections.abc import Sequence
from typing import Any

Json = Any


def frame(body: bytes) -> bytes:
    return b"Content-Length: %d\r\n\r\n" % len(body) + body


def encode(message: dict[str, Json]) -> bytes:
    return frame(json.dumps({"jsonrpc": "2.0", **message}, ensure_ascii=False).encode())


class Client:
    def __init__(self, command: Sequence[str]) -> None:
        self.process = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE)
        assert self.process.stdin and self.process.stdout
        self.input, self.output = self.process.stdin, self.process.stdout
        self.request_count = 0
        # All that has arrived, apart from the replies that `request` has returned.
        self.unasked: list[Json] = []

    def write(self, data: bytes) -> None:
        self.input.write(data)
        self.input.flush()

    def read(self) -> Json:
        header = self.output.readline()
        if not header.startswith(b"Content-Length: ") or self.output.readline() != b"\r\n":
            raise EOFError(f"the server has sent {header!r} in place of a header")
        return json.loads(self.output.read(int(header.split()[1])))

    def notify(self, method: str, parameters: Json = None) -> None:
        self.write(encode({"method": method, "params": parameters}))

    def request(self, method: str, parameters: Json = None) -> Json:
        """The whole reply."""
        self.request_count += 1
        name = f"request {self.request_count}"
        self.write(encode({"id": name, "method": method, "params": parameters}))
        while (message := self.read()).get("id") != name:
            self.unasked.append(message)
        return message

    def settle(self) -> list[Json]:
        """Takes all that the messages so far have caused. The server answers in order."""
        self.request("$/nothing")
        messages, self.unasked = self.unasked, []
        return messages

    def stop(self) -> int:
        self.request("shutdown")
        self.notify("exit")
        return self.process.wait()
