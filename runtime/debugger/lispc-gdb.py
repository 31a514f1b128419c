"""Makes gdb show the values of a program from `lispc -g` as `write` would.

It only reads memory, so it works on core files too. The layout is that of runtime/core/Value.h.
"""

import math
import struct
from collections.abc import Callable, Iterable, Iterator
from itertools import islice

import gdb  # type: ignore

WORD = 8
ALL_BITS = (1 << 64) - 1
TAG_BITS = 4
TAG_MASK = 15
PAIR, PROCEDURE, OBJECT, VECTOR, SPECIAL = 1, 3, 4, 5, 7
RECORD, STRING, BYTEVECTOR, SYMBOL, CHARACTER = 9, 11, 12, 13, 15
FLONUM_BIAS = 5 << 59
EMPTY_LIST = 2 << TAG_BITS | SPECIAL
UNBOUND = 5 << TAG_BITS | SPECIAL

SPECIALS = ["#f", "#t", "()", "#<unspecified>", "#<eof>", "<not bound yet>", "#<values>"]
KINDS = ["flonum", "bignum", "ratio", "complex", "box", "table", "port", "error", "object",
         "numeric-vector"]
CHARACTER_NAMES = {0: "null", 9: "tab", 10: "newline", 13: "return", 32: "space"}
ESCAPES = str.maketrans({'"': '\\"', "\\": "\\\\", "\n": "\\n", "\t": "\\t", "\r": "\\r"})

# These keep the text short, also for cyclic data and for a word that is no value.
MOST_ELEMENTS = 200
MOST_LIMBS = 200
DEEPEST = 20


def read(address: int, size: int) -> bytes:
    return bytes(gdb.selected_inferior().read_memory(address, size))


def field(word: int, index: int) -> int:
    return int.from_bytes(read((word & ~TAG_MASK) + index * WORD, WORD), "little")


def signed(word: int) -> int:
    return word - (1 << 64) if word >> 63 else word


def fixnum(word: int) -> int:
    return signed(word) >> 3


def show_double(bits: int) -> str:
    number: float = struct.unpack("d", struct.pack("Q", bits))[0]
    if math.isnan(number):
        return "+nan.0"
    return f"{number:+}.0" if math.isinf(number) else repr(number)


def show_bignum(word: int) -> str:
    size = signed(field(word, 1))
    if abs(size) > MOST_LIMBS:
        return f"#<integer of {abs(size) * 64} bits>"
    magnitude = int.from_bytes(read(word - OBJECT + 2 * WORD, abs(size) * WORD), "little")
    return str(-magnitude if size < 0 else magnitude)


def show_string(word: int) -> str:
    length = fixnum(field(word, 0))
    text = read(word - STRING + WORD, min(length, MOST_ELEMENTS) * 4).decode("utf-32-le", "replace")
    return f'"{text.translate(ESCAPES)}"' + ("..." if length > MOST_ELEMENTS else "")


def show_symbol(word: int) -> str:
    return read(field(word, 0), min(field(word, 1), MOST_ELEMENTS)).decode("utf-8", "replace")


def show_character(word: int) -> str:
    code = word >> TAG_BITS
    return "#\\" + CHARACTER_NAMES.get(code, chr(code))


def show_procedure(word: int) -> str:
    block = gdb.block_for_pc(field(word, 0))
    while block is not None and block.superblock is not None and block.superblock.function:
        block = block.superblock
    name = block.function.name.removesuffix(".entry") if block and block.function else ""
    return f"#<procedure {name}>" if name else "#<procedure>"


class Writer:
    def __init__(self) -> None:
        self.elements_left = MOST_ELEMENTS
        self.depth = 0

    def show(self, word: int) -> str:
        if word & 7 == 0:
            return str(fixnum(word))
        if word & 3 == 2:
            rotated = (word >> TAG_BITS | word << (64 - TAG_BITS)) & ALL_BITS
            return show_double((rotated - FLONUM_BIAS) & ALL_BITS)
        if self.depth == DEEPEST:
            return "..."
        by_tag: dict[int, Callable[[int], str]] = {
            PAIR: lambda pair: f"({self.join(self.list_parts(pair))})",
            PROCEDURE: show_procedure,
            OBJECT: self.show_object,
            VECTOR: lambda vector: f"#({self.join(map(self.show, elements_of(vector)))})",
            SPECIAL: lambda special: SPECIALS[special >> TAG_BITS],
            RECORD: self.show_record,
            STRING: show_string,
            BYTEVECTOR: self.show_bytevector,
            SYMBOL: show_symbol,
            CHARACTER: show_character,
        }
        self.depth += 1
        text = by_tag[word & TAG_MASK](word)
        self.depth -= 1
        return text

    def join(self, parts: Iterable[str]) -> str:
        shown = []
        for part in parts:
            self.elements_left -= 1
            if self.elements_left < 0:
                shown.append("...")
                break
            shown.append(part)
        return " ".join(shown)

    def list_parts(self, rest: int) -> Iterator[str]:
        while rest & TAG_MASK == PAIR:
            yield self.show(field(rest, 0))
            rest = field(rest, 1)
        if rest != EMPTY_LIST:
            yield ". " + self.show(rest)

    def show_bytevector(self, word: int) -> str:
        data = read(word - BYTEVECTOR + WORD, min(fixnum(field(word, 0)), MOST_ELEMENTS + 1))
        return f"#u8({self.join(map(str, data))})"

    def show_record(self, word: int) -> str:
        name, *fields = map(show_symbol, islice(elements_of(field(word, 0)), MOST_ELEMENTS))
        parts = (f"{label}: {self.show(field(word, index))}"
                 for index, label in enumerate(fields, 1))
        return f"#<{name} {self.join(parts)}>" if fields else f"#<{name}>"

    def show_object(self, word: int) -> str:
        kind = KINDS[field(word, 0)]
        if kind == "flonum":
            return show_double(field(word, 1))
        if kind == "bignum":
            return show_bignum(word)
        if kind == "ratio":
            return f"{self.show(field(word, 1))}/{self.show(field(word, 2))}"
        if kind == "complex":
            imaginary = self.show(field(word, 2))
            return f"{self.show(field(word, 1))}{'' if imaginary[0] in '+-' else '+'}{imaginary}i"
        if kind == "box":
            # The place of a variable that is both assigned and captured.
            return self.show(field(word, 1))
        if kind == "table":
            return f"#<table {self.join(self.table_parts(word))}>"
        if kind == "error":
            return f"#<error {self.show(field(word, 2))} {self.show(field(word, 3))}>"
        return f"#<{kind}>"

    def table_parts(self, word: int) -> Iterator[str]:
        """Follows runtime/collections/Table.h."""
        storage = field(word, 3)
        entries, used = storage + 2 * WORD, field(storage, 1) & 0xFFFFFFFF
        for position in range(used):
            key, value = struct.unpack("QQ", read(entries + position * 3 * WORD, 2 * WORD))
            if key != UNBOUND:
                yield f"({self.show(key)} . {self.show(value)})"


def elements_of(vector: int) -> Iterator[int]:
    return (field(vector, 1 + index) for index in range(fixnum(field(vector, 0))))


class ValuePrinter:
    def __init__(self, word: int) -> None:
        self.word = word

    def to_string(self) -> str:
        try:
            text = Writer().show(self.word)
        except (RuntimeError, LookupError, ValueError, OverflowError):
            return f"<no value: {self.word:#x}>"
        # gdb refuses a character that the locale lacks.
        charset: str = gdb.target_charset()
        return text.encode(charset, "backslashreplace").decode(charset)


def find_printer(value: gdb.Value) -> ValuePrinter | None:
    if value.type.name != "lisp_value" or value.is_optimized_out:
        return None
    return ValuePrinter(int(value))


(gdb.current_objfile() or gdb).pretty_printers.append(find_printer)
