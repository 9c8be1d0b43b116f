"""One server to a data folder."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import contextmanager

from bazbin.saving import try_lock
from bazbin.web.store import Store

_ADDRESS = ".server-address"


@contextmanager
def sole_server(store: Store) -> Iterator[bool]:
    """Whether the folder is ours. The system frees the lock if we crash."""
    path = store.root / ".server.lock"
    with store.naming(path):
        stream = path.open("ab" if not path.exists() else "rb")  # a folder that is read-only can still be served
    with stream:
        yield try_lock(stream.fileno(), hold=True)


def announce(store: Store, url: str) -> None:
    store.write(store.root / _ADDRESS, url.encode())


def announced(store: Store) -> str:
    """The address of the server that has the folder; empty while it is starting."""
    url = store.content(store.root / _ADDRESS).decode(errors="replace")
    return url if re.fullmatch(r"http://[\w.:\[\]-]+/", url) else ""
