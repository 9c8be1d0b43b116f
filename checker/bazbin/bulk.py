"""Work that makes very many objects and keeps them."""

from __future__ import annotations

import gc
from collections.abc import Iterator
from contextlib import contextmanager

_THRESHOLDS = (500_000, 20, 100)


@contextmanager
def seldom_collected() -> Iterator[None]:
    """At its usual pace the garbage collector walks all members and findings again and again, and frees nothing."""
    usual = gc.get_threshold()
    if not 0 < usual[0] < _THRESHOLDS[0]:  # a caller, or another thread, has seen to it
        yield
        return
    gc.set_threshold(*_THRESHOLDS)
    try:
        yield
    finally:
        gc.set_threshold(*usual)


def free_sheets() -> None:
    """Fact tables refer to one another, and so linger with their arrays. Only the young objects are walked."""
    gc.collect(1)
