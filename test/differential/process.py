"""Runs a command that may be miscompiled, within limits."""

import os
import resource
import subprocess
import tempfile
from contextlib import suppress
from dataclasses import dataclass

# For a process that waits for ever.
WALL_SECONDS = 900
FILE_BYTES = 64 << 20


@dataclass(frozen=True)
class Outcome:
    status: int
    output: str
    errors: str


def wait_within_limits(process: subprocess.Popen[bytes], seconds: int) -> int:
    with suppress(ProcessLookupError):
        resource.prlimit(process.pid, resource.RLIMIT_CPU, (seconds, seconds))
        resource.prlimit(process.pid, resource.RLIMIT_FSIZE, (FILE_BYTES, FILE_BYTES))
        resource.prlimit(process.pid, resource.RLIMIT_CORE, (0, 0))
    try:
        return process.wait(WALL_SECONDS)
    except subprocess.TimeoutExpired:
        process.kill()
        return process.wait()


def execute(command: list[str], processor_seconds: int, **variables: str) -> Outcome:
    environment = os.environ | {"LISPC_HEAP_LIMIT": "2G"} | variables
    with tempfile.TemporaryFile() as output, tempfile.TemporaryFile() as errors:
        process = subprocess.Popen(
            command, env=environment, stdin=subprocess.DEVNULL, stdout=output, stderr=errors)
        status = wait_within_limits(process, processor_seconds)
        output.seek(0)
        errors.seek(0)
        return Outcome(status, output.read().decode(errors="replace"),
                       errors.read().decode(errors="replace"))
