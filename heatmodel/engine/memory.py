"""Sparing the garbage collector and the allocator some fruitless work."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager

import numpy as np


@contextmanager
def collector_paused() -> Iterator[None]:
    """For code that makes many objects and keeps them all. The collector would search them again and again."""
    was_running = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_running:
            gc.enable()


def keep_freed_memory() -> None:
    """Linux's allocator hands freed memory straight back to the system, until it has seen a large block freed.

    Fetching it again for each batch of scenarios would add half to the batch's time. This block is never touched.
    """
    np.empty(30_000_000, np.uint8)
