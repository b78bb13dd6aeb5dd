"""Timing calls and whole processes."""

import contextlib
import os
import statistics
import subprocess
import sys
import time
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

import psutil

_AS_INSTALLED = {name: value for name, value in os.environ.items() if name != "PYTHONDONTWRITEBYTECODE"}
"""An installed package has its bytecode already. The round that is not counted writes it."""


@dataclass(frozen=True)
class Stopwatch:
    repeats: int
    cpu: bool
    """Count the CPU time of this process and its children, which other work on the machine disturbs far less.

    It can only add to that time, so the quickest round is taken and not the median.
    """

    def side_by_side(self, *jobs: Callable[[], object], repeats: int = 1) -> list[float]:
        """The seconds of each job. They take turns, after one round that is not counted."""
        rounds = [[self.once(job) for job in jobs] for _ in range(1 + self.repeats * repeats)]
        return [(min if self.cpu else statistics.median)(times) for times in zip(*rounds[1:], strict=True)]

    def once(self, job: Callable[[], object]) -> float:
        start = self._now()
        job()
        return self._now() - start

    def _now(self) -> float:
        if not self.cpu:
            return time.perf_counter()
        times = psutil.Process().cpu_times()
        return time.process_time() + times.children_user + times.children_system


def heatmodel(*arguments: object, status: int = 0, source: Path | None = None) -> int:
    """Run the command line, and return the most memory that it was seen to hold, in bytes.

    `source` is a folder with another copy of the package, to run in place of this one.
    """
    command = [sys.executable, "-m", "heatmodel", *map(str, arguments)]
    errors = subprocess.DEVNULL if status else None
    child, peak = psutil.Popen(command, cwd=source, env=_AS_INSTALLED, stdout=subprocess.DEVNULL, stderr=errors), 0
    while child.poll() is None:
        with contextlib.suppress(psutil.Error):
            peak = max(peak, child.memory_info().rss)
        time.sleep(0.005)
    if child.returncode != status:
        raise subprocess.CalledProcessError(child.returncode, command)
    return peak
