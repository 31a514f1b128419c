"""Calls the functions of statistics.lisp. Usage: host.py ./libstatistics.so"""

import ctypes
import sys
from ctypes import c_char_p, c_double, c_int64, c_size_t, c_void_p

# The numbers of lispc_kind in lispc.h.
ERROR, EXIT, INTEGER, REAL, LIST = 0, 1, 4, 5, 9


class LispError(Exception):
    pass


def describe(value: object, arguments: list[object]) -> str:
    """The format for a value, whose parts are added to `arguments`."""
    if isinstance(value, list):
        return "(" + "".join(describe(item, arguments) for item in value) + ")"
    if isinstance(value, int):
        arguments.append(c_int64(value))
        return "l"
    if isinstance(value, float):
        arguments.append(c_double(value))
        return "d"
    arguments.append(str(value).encode())
    return "s"


class Library:
    def __init__(self, path: str) -> None:
        self.c = ctypes.CDLL(path)
        for name in ("lispc_open", "lispc_call", "lispc_eval", "lispc_item"):
            getattr(self.c, name).restype = c_void_p
        self.c.lispc_integer.restype = c_int64
        self.c.lispc_real.restype = c_double
        self.c.lispc_length.restype = c_size_t
        self.c.lispc_text.restype = c_char_p
        self.take(self.c.lispc_open(None))

    def call(self, name: str, *values: object) -> object:
        arguments: list[object] = []
        letters = "".join(describe(value, arguments) for value in values)
        return self.take(self.c.lispc_call(name.encode(), letters.encode(), *arguments))

    def evaluate(self, text: str) -> object:
        return self.take(self.c.lispc_eval(text.encode()))

    def take(self, address: int) -> object:
        """Converts a lispc_value, and releases it."""
        value = c_void_p(address)
        try:
            return self.convert(value)
        finally:
            self.c.lispc_release(value)

    def convert(self, value: c_void_p) -> object:
        kind = self.c.lispc_kind_of(value)
        if kind == INTEGER:
            return self.c.lispc_integer(value)
        if kind == REAL:
            return self.c.lispc_real(value)
        if kind == LIST:
            return [self.take(self.c.lispc_item(value, c_size_t(index)))
                    for index in range(self.c.lispc_length(value))]
        text = self.c.lispc_text(value).decode()
        if kind in (ERROR, EXIT):
            raise LispError(text)
        return text


def main() -> None:
    library = Library(sys.argv[1])
    print(library.call("rank", [["Ada", 7, 8], ["Bo", 9.5, 8.0]]))
    print(library.evaluate("(mean (iota 101))"))
    try:
        library.call("mean", [])
    except LispError as error:
        print(error)


if __name__ == "__main__":
    main()
