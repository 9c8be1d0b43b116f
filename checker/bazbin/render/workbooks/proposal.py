"""The sheets that a schedule gains with proposed bars: the acceptance, the steel's weight, and what still fails."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from bazbin.detailing.proposal.weight import Weight, weigh
from bazbin.engine.findings import Finding
from bazbin.engine.result import Result
from bazbin.messages import Language, Words, say
from bazbin.model.project import Project
from bazbin.readers.schedule.proposed import MARK, RECORD
from bazbin.render.formula import missing_text
from bazbin.render.proposal import remainder, standing, weight_words
from bazbin.render.schedule import schedule_bytes
from bazbin.render.workbook import Book

_WIDTH = 8  # columns that a sentence runs across
_NAMED = 12

Value = Words | str | float | None


def proposal_bytes(project: Project, lang: Language, result: Result | None = None) -> bytes:
    """A new workbook is never accepted beforehand."""
    return schedule_bytes(project, lang, front=lambda book: _Sheet(book).write(project, result), back=_record)


class _Sheet:
    def __init__(self, book: Book) -> None:
        self.book, self.row = book, 0
        self.sheet = book.sheet(say("proposal.sheet").text(book.lang))

    def write(self, project: Project, result: Result | None) -> None:
        self.sheet.hide_gridlines(2)
        self.sheet.set_column(0, 0, 66)
        self.sheet.set_column(1, _WIDTH, 15)
        self.cells([say("proposal.title")], "title")
        self.sentence(say("proposal.lead", mark=MARK), lines=3)
        self.book.put(self.sheet, self.row, 0, say("proposal.accept").text(self.book.lang), "cell", "name")
        self.book.put(self.sheet, self.row, 1, None, "cell", "missing")
        answers = ["بله", "خیر"] if self.book.lang == "fa" else ["yes", "no"]
        self.sheet.data_validation(self.row, 1, self.row, 1, {"validate": "list", "source": answers})
        self.row += 1
        if result:
            self.remainder(result)
        self.weight(weigh(project))

    def remainder(self, result: Result) -> None:
        left = remainder(result)
        self.heading(say("proposal.rechecked"))
        self.sentence(say("proposal.under", code=result.pack.header.title, standing=standing(result)), lines=2)
        if left.questions:
            self.heading(say("proposal.questions"))
            self.sentence(say("proposal.questions_lead"), lines=2)
            self.cells([say("report.data"), say("report.checks")], "cell", "header")
            for want, count in left.questions:
                self.cells([missing_text(want, self.book.lang), count], "cell", "wrap")
        self.findings(result, left.failing, say("proposal.failing"), say("proposal.failing_lead"))
        self.findings(result, left.in_band, say("proposal.in_band"), say("proposal.in_band_lead"))

    def findings(self, result: Result, rules: Sequence[Sequence[Finding]], title: Words, lead: Words) -> None:
        if not rules:
            return
        self.heading(title)
        self.sentence(lead, lines=2)
        heads = ("document.rule", "document.clause", "document.members", "document.ratio")
        self.cells([say(head) for head in heads], "cell", "header")
        for own in rules:
            names = [_name(result.project, finding.member) for finding in own[:_NAMED]] + ["…"] * bool(own[_NAMED:])
            self.book.put(self.sheet, self.row, len(heads), ", ".join(names), "start", "faint")
            ratio = own[0].ratio and round(own[0].ratio, 2)
            self.cells([own[0].variant.title, own[0].clause, len(own), ratio], "cell", "wrap")

    def weight(self, weight: Weight) -> None:
        self.heading(say("proposal.weight_title"))
        self.sentence(weight_words(weight))
        uses = list(dict.fromkeys((kind, use) for kind, use, _ in weight.parts))
        heads = [say(f"proposal.{use}", kind=say(f"kinds.{kind}")) for kind, use in uses]
        self.sheet.set_row(self.row, 34)
        self.cells([say("proposal.size"), *heads, say("document.total")], "cell", "header")
        sizes = sorted({size for *_, size in weight.parts})
        table = [[weight.parts.get((*use, size), 0.0) for use in uses] for size in sizes]
        sums = [sum(column) for column in zip(*table, strict=True)]
        names: list[Value] = [*(f"Φ{size:.4g}" for size in sizes), say("document.total")]
        for name, row in zip(names, [*table, sums], strict=True):
            self.cells([name, *(round(own) or None for own in (*row, sum(row)))], "cell", *["name"] * (row is sums))
        if area := weight.floor_area:
            self.cells([say("proposal.by_area"), *(round(own / area, 1) for own in (*sums, sum(sums)))], "cell", "name")
        self.sentence(say("proposal.weight_note"), "faint", lines=2)

    def heading(self, words: Words) -> None:
        self.row += 1
        self.cells([words], "title")

    def sentence(self, words: Words, *looks: str, lines: int = 1) -> None:
        self.sheet.merge_range(self.row, 0, self.row, _WIDTH - 2, "")
        self.sheet.set_row(self.row, 16 * lines + 2)
        self.cells([words], "wrap", *looks)

    def cells(self, values: Iterable[Value], *looks: str) -> None:
        for column, value in enumerate(values):
            text = value.text(self.book.lang) if isinstance(value, Words) else value
            self.book.put(self.sheet, self.row, column, text, *looks)
        self.row += 1


def _name(project: Project, member: str) -> str:
    axes = project.axes.short(member)
    return f"{member} [{axes}]" if axes else member


def _record(book: Book) -> None:
    """So that a value changed behind its mark is known to be the user's."""
    sheet = book.sheet(RECORD)
    sheet.hide()
    for row, pair in enumerate(list(book.proposed.items())):
        for column, text in enumerate(pair):
            sheet.write_string(row, column, text)
