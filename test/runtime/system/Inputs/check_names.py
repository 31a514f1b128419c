"""Runs copy-name.lisp, by the command in the arguments, on files with awkward names."""

import os
import subprocess
import sys

NAMES = [b"caf\xe9.txt", b"\xff\xfe", b"cut\xe2\x82", b"\xed\xb2\x80", "é\ufffd".encode()]

for name in NAMES:
    with open(name, "wb") as file:
        file.write(b"content\n")
    shown = subprocess.check_output([*sys.argv[1:], name], env={**os.environb, b"NAME": name})
    assert shown == name, shown
    with open(name + b".copy", "rb") as file:
        assert file.read() == b"content"
    os.remove(name + b".copy")
