"""The terminal: messages, tables and progress in one language. Users' text is never read as markup."""

from __future__ import annotations

import errno
import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from typing import TextIO

from rich.console import Console
from rich.table import Table
from rich.text import Text

from bazbin.messages import Language, Words, harmless

Cell = str | int | Words | Text
STYLES = {"pass": "green", "fail": "bold red", "unchecked": "yellow", "incomplete": "yellow", "waived": "cyan"}
_PIPED_WIDTH = 160


class _Console(Console):
    def on_broken_pipe(self) -> None:
        """rich would exit with 1, which says that something fails."""
        raise BrokenPipeError(errno.EPIPE, "the pipe is closed")


class Terminal:
    def __init__(self, lang: Language, stream: TextIO) -> None:
        self.lang = lang
        self.console = _Console(file=stream, highlight=False, width=None if stream.isatty() else _PIPED_WIDTH)

    def text(self, cell: Cell, style: str = "") -> Text:
        if isinstance(cell, Text):
            cell.plain = harmless(cell.plain)
            return cell
        return Text(harmless(cell.text(self.lang) if isinstance(cell, Words) else str(cell)), style)

    def say(self, words: Cell = "", style: str = "") -> None:
        self.console.print(self.text(words, style), soft_wrap=True)

    def heading(self, words: Cell) -> None:
        self.say()
        self.say(words, "bold")

    def table(self, header: Sequence[Cell], rows: Iterable[Sequence[Cell]]) -> None:
        table = Table(box=None, header_style="dim", show_header=bool(header), padding=(0, 0, 0, 2))
        for title in header:
            table.add_column(self.text(title), overflow="fold")
        for row in rows:
            table.add_row(*map(self.text, row))
        self.console.print(table)

    @contextmanager
    def working(self, words: Words) -> Iterator[Callable[..., None]]:
        """A bar on standard error while the work lasts, if a person is watching.

        Yields `progress(done, total)`, which also takes new words for the bar.
        """
        if not sys.stderr.isatty():
            yield lambda *_: None
            return
        from rich.progress import BarColumn, Progress, TextColumn, TimeElapsedColumn

        columns = TextColumn("{task.description}", markup=False), BarColumn(), TimeElapsedColumn()
        with Progress(*columns, console=Console(stderr=True), transient=True, redirect_stdout=False) as bar:
            task = bar.add_task(words.text(self.lang), total=None)
            yield lambda done, total, now=words: bar.update(
                task, completed=done, total=total, description=now.text(self.lang)
            )
