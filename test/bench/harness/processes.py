"""Running a command, and measuring its time and memory."""

import resource
import subprocess
import tempfile
import time
from dataclasses import dataclass

Command = list[str]

TIMEOUT_SECONDS = 300


class Failure(Exception):
    """A program did not compile, did not finish or gave a wrong answer."""


@dataclass(frozen=True)
class Measurement:
    seconds: float
    peak_kilobytes: int
    output: str


def run(command: Command, input_text: str = "") -> str:
    """Returns the output of a command that must succeed."""
    try:
        done = subprocess.run(command, input=input_text, capture_output=True, text=True,
                              timeout=TIMEOUT_SECONDS)
    except (OSError, subprocess.TimeoutExpired) as error:
        raise Failure(str(error)) from error
    if done.returncode != 0:
        raise Failure(f"{' '.join(command)} ended with status {done.returncode}\n"
                      f"{done.stdout}{done.stderr}".rstrip())
    return done.stdout


@dataclass(frozen=True)
class Stopwatch:
    """Keeps the best of several runs, since noise only ever adds time."""

    runs: int
    processor_time: bool

    def now(self) -> float:
        if not self.processor_time:
            return time.perf_counter()
        usage = resource.getrusage(resource.RUSAGE_CHILDREN)
        return usage.ru_utime + usage.ru_stime

    def seconds(self, command: Command, repeats: int = 1) -> float:
        """The time of a command alone. A short one needs `repeats` times the usual runs."""
        return min(self.run_once(command)[0] for _ in range(self.runs * repeats))

    def measure(self, command: Command) -> Measurement:
        # A child inherits the peak memory of its parent, so the small GNU time stands between.
        with tempfile.NamedTemporaryFile("r") as report:
            watched = ["/usr/bin/time", "--format=%M", f"--output={report.name}", *command]
            seconds, output = min(self.run_once(watched) for _ in range(self.runs))
            return Measurement(seconds, int(report.read()), output)

    def run_once(self, command: Command, input_text: str = "") -> tuple[float, str]:
        start = self.now()
        output = run(command, input_text)
        return self.now() - start, output
