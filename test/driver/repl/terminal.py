"""Runs a program at a pseudo-terminal, types at it, and waits for what it writes."""

import fcntl
import os
import pty
import re
import select
import signal
import struct
import termios
import time

PATIENCE_SECONDS = 120
ROWS, COLUMNS = 24, 80
COLOUR = re.compile(rb"\x1b\[[0-9;]*m")


class Terminal:
    def __init__(self, command: list[str], environment: dict[str, str], folder: str) -> None:
        self.unread = b""
        self.status: int | None = None
        self.process, self.descriptor = pty.fork()
        if self.process == 0:
            fcntl.ioctl(0, termios.TIOCSWINSZ, struct.pack("4H", ROWS, COLUMNS, 0, 0))
            os.chdir(folder)
            os.execve(command[0], command, environment)

    def type(self, keys: str) -> None:
        os.write(self.descriptor, keys.encode())

    def expect(self, text: str) -> str:
        """Waits for the text, and returns the output before it. "\\n" stands for a line end."""
        wanted = text.replace("\n", "\r\n").encode()
        deadline = time.monotonic() + PATIENCE_SECONDS
        while wanted not in self.unread:
            if not self.read_more(deadline):
                raise AssertionError(f"expected {text!r}, but the output ended: {self.unread!r}")
        before, _, self.unread = self.unread.partition(wanted)
        return before.decode().replace("\r\n", "\n")

    def wait_for_exit(self) -> int:
        deadline = time.monotonic() + PATIENCE_SECONDS
        while self.read_more(deadline):
            pass
        self.status = os.waitstatus_to_exitcode(os.waitpid(self.process, 0)[1])
        return self.status

    def wait_until_blocked(self) -> None:
        """Returns once the program waits in a system call, which no output can show."""
        deadline = time.monotonic() + PATIENCE_SECONDS
        while time.monotonic() < deadline:
            with open(f"/proc/{self.process}/stat") as status:
                if status.read().rpartition(")")[2].split()[0] == "S":
                    return
            os.sched_yield()
        raise AssertionError("the program keeps running")

    def read_more(self, deadline: float) -> bool:
        """False once the program has closed the terminal."""
        if not select.select([self.descriptor], [], [], max(deadline - time.monotonic(), 0))[0]:
            raise AssertionError(f"no more output came after {self.unread!r}")
        try:
            block = os.read(self.descriptor, 4096)
        except OSError:
            return False
        self.unread = COLOUR.sub(b"", self.unread + block)
        return block != b""

    def close(self) -> None:
        if self.status is None:
            os.kill(self.process, signal.SIGKILL)
            os.waitpid(self.process, 0)
        os.close(self.descriptor)
