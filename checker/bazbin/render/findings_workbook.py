"""Every finding of a check, in a workbook to filter and sort."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cache
from typing import Any

from bazbin.engine.result import Result
from bazbin.messages import Language, Message, Words, say
from bazbin.render import summary
from bazbin.render.actions import for_the_designer
from bazbin.render.comments import outstanding_words
from bazbin.render.documents.building import description, sentences
from bazbin.render.documents.storey_table import StoreyTable, storey_table
from bazbin.render.formula import missing_text
from bazbin.render.numbers import unit_text
from bazbin.render.office import Office
from bazbin.render.remedies import Remedies, remedies_of
from bazbin.render.report import project_name
from bazbin.render.voice import Voice, today
from bazbin.render.waivers import with_waivers
from bazbin.render.workbook import Book
from bazbin.render.workbooks.requirements import requirement_sheets
from bazbin.version import __version__

Cell = str | float | Words | None
Row = tuple[str, Sequence[Cell]]  # its status, and its cells
Columns = Mapping[Any, int]  # each one's title, as a message or its key, and its width
_MOST_ROWS = 1_048_575  # under the header of one sheet
_WORST_FIRST = {"fail": 0, "unchecked": 1, "waived": 2, "pass": 3}
_STATUS, _AXES = "findings.status", "axes.title"
_MEMBER = {"waivers.member": 18, "findings.story": 12, "findings.kind": 16}
_RULE = {"document.clause": 16, "document.rule": 48}
_FINDINGS = {
    **_MEMBER, **_RULE, _STATUS: 18, "document.value": 11, "document.limit": 11, "findings.unit": 9,
    "document.ratio": 9, "document.where": 56, "findings.action": 60, "cli.evidence": 14, "cli.rule_id": 30,
}  # fmt: skip
_REMEDIES = {
    "waivers.member": 18,
    **_RULE,
    "document.ratio": 9,
    "remedy.label": 80,
    "findings.rechecked": 16,
    _AXES: 34,
}
_MEMBERS = {
    **_MEMBER,
    _STATUS: 18,
    **{f"document.{status}": 13 for status in _WORST_FIRST},
    "report.worst_ratio": 12,
    _AXES: 34,
}
_WAIVERS = {
    "waivers.member": 18, "cli.rule_id": 30, "document.clause": 16, "waivers.state": 44, "waivers.reason": 60,
    "waivers.name": 22, "report.date": 12, _AXES: 34,
}  # fmt: skip
_NOTES = {"findings.note": 28, "document.subject": 110, "document.members": 60}


def findings_workbook(
    result: Result, lang: Language, office: Office | None = None, *, remedies: Remedies | None = None
) -> bytes:
    """`remedies` spares seeking them again."""
    sheets = _Sheets(result, lang, for_the_designer(result, remedies_of(result) if remedies is None else remedies))
    sheets.table("findings.findings", _FINDINGS, sheets.findings())
    sheets.table("remedy.heading", _REMEDIES, sheets.remedy_rows())
    sheets.table("document.members", _MEMBERS, sheets.members())
    if storeys := storey_table(result):
        sheets.storeys(storeys)
    for sheet in requirement_sheets(result):
        sheets.table(*sheet)
    if result.waivers:
        sheets.table("findings.waivers", _WAIVERS, sheets.waivers())
    sheets.table("findings.notes", _NOTES, sheets.notes())
    sheets.summary(office or Office())
    return sheets.book.finished()


class _Sheets:
    def __init__(self, result: Result, lang: Language, remedies: Remedies) -> None:
        self.result, self.lang, self.remedies, self.book = result, lang, remedies, Book(lang)
        self.word = cache(lambda key: say(key).text(lang))
        self.storey_notes: list[Message] = []
        self.on_axes = cache(self._on_axes)
        self.ordered = sorted(result.findings, key=lambda finding: _WORST_FIRST[finding.status])

    def table(self, name: str, columns: Columns, rows: Iterable[Row]) -> None:
        listed = list(rows)
        looks = [("cell", "start") if width > 29 else ("cell",) for width in columns.values()]
        for start in range(0, len(listed) or 1, _MOST_ROWS):
            sheet = self.book.sheet(self.word(name) + f" {start // _MOST_ROWS + 1}" * bool(start))
            part = listed[start : start + _MOST_ROWS]
            sheet.set_row(0, 30)
            sheet.freeze_panes(1, 1)
            sheet.repeat_rows(0)
            sheet.autofilter(0, 0, len(part), len(columns) - 1)
            for i, (title, width) in enumerate(columns.items()):
                sheet.set_column(i, i, width)
                self.book.put(
                    sheet, 0, i, self.word(title) if isinstance(title, str) else title.text(self.lang), "cell", "header"
                )
            for number, (status, cells) in enumerate(part, 1):
                for i, (title, cell) in enumerate(zip(columns, cells, strict=True)):
                    colour = (status,) if title in (_STATUS, "waivers.state") else ()
                    self.book.put(sheet, number, i, self._plain(cell), *looks[i], *colour)

    def _on_axes(self, member: str) -> str | None:
        axes = self.result.project.axes
        return axes.name(member, story=False, label=False).text(self.lang) if axes.position(member) else None

    def _plain(self, cell: Cell) -> str | float | None:
        return cell if cell is None or isinstance(cell, str | int | float) else cell.text(self.lang)

    def findings(self) -> Iterator[Row]:
        word, members = self.word, self.result.project.by_id
        reasons = {(one.waiver.member, one.waiver.rule): one.waiver for one in self.result.waivers if one.applied}
        place, comma = cache(lambda where: where.text(self.lang)), Voice(self.lang).comma
        wanted = cache(lambda keys: Voice(self.lang).comma.join(missing_text(key, self.lang) for key in keys))
        for f in self.ordered:
            member, waiver = members[f.member], reasons.get((f.member, f.rule))
            where = comma.join(filter(None, (self.on_axes(f.member), place(f.place))))
            action = f"{waiver.reason} ({waiver.name})" if waiver else self._remedy(f.member, f.rule)
            yield f.status, (
                f.member, member.story, word(f"kinds.{member.kind}"), f.clause, f.variant.title,
                word(f"document.{f.status}"), f.value, f.limit, unit_text(f.unit), f.ratio, where,
                action or f.requirement or wanted(f.wants), word(f"cli.{f.evidence}"), f.rule,
            )  # fmt: skip

    def _remedy(self, member: str, rule: str) -> Cell:
        remedy = self.remedies.get((member, rule))
        is_advice = remedy and remedy.sought and not remedy.rechecked
        return say("remedy.as_advice", words=remedy) if is_advice else remedy

    def remedy_rows(self) -> Iterator[Row]:
        for f in self.ordered:
            if remedy := self.remedies.get((f.member, f.rule)):
                checked = self.word("findings.rechecked_yes" if remedy.rechecked else "findings.rechecked_no")
                yield f.status, (f.member, f.clause, f.variant.title, f.ratio, remedy, checked, self.on_axes(f.member))

    def members(self) -> Iterator[Row]:
        for member in self.result.project.members:
            own, status = self.result.by_member[member.id], self.result.member_status[member.id]
            counts: Counter[str] = Counter(finding.status for finding in own)
            worst = max((finding.ratio for finding in own if finding.ratio is not None), default=None)
            words = with_waivers(say(f"document.{status}"), counts["waived"] * (status == "pass"))
            cells = member.id, member.story, self.word(f"kinds.{member.kind}"), words
            look = "waived" if status == "pass" and counts["waived"] else status
            yield look, (*cells, *(count for _, count in _in_order(counts)), worst, self.on_axes(member.id))

    def storeys(self, table: StoreyTable) -> None:
        """The highest first. What its columns mean is on the summary."""
        columns = table.columns
        titles = (" ".join(filter(None, (one.way, one.unit and f"({one.unit})"))) for one in columns)
        heads = (
            say("building.head", title=say(f"building.{one.key}"), rest=rest)
            for one, rest in zip(columns, titles, strict=True)
        )
        rows: list[Row] = []
        for i, (name, status) in enumerate(zip(table.names, table.statuses, strict=True)):
            values = (round(float(one.values[i]), one.places + 2) for one in columns)
            cells = (value if math.isfinite(value) else None for value in values)
            rows.append((status or "cell", (name, *cells, status and self.word(f"document.{status}"))))
        self.table("building.storeys", {"building.storey": 16, **dict.fromkeys(heads, 14), _STATUS: 18}, rows[::-1])
        self.storey_notes = table.notes

    def waivers(self) -> Iterator[Row]:
        for one in self.result.waivers:
            waiver, clause, day = one.waiver, one.finding and one.finding.clause, Voice(self.lang).date(one.waiver.date)
            cells = waiver.member, waiver.rule, clause or None, one.words, waiver.reason, waiver.name, day
            yield "waived" if one.applied else "unchecked", (*cells, self.on_axes(waiver.member))

    def notes(self) -> Iterator[Row]:
        project = self.result.project
        kinds = ("unread", project.unread), ("skipped", project.skipped), ("assumptions", self.result.assumptions)
        for kind, notes in kinds:
            for words, members in notes:
                yield "", (self.word(f"report.{kind}"), words, ", ".join(members))
        for item in self.result.manual:
            yield "", (self.word("findings.manual"), f"{item.title.text(self.lang)} ({item.clause})", None)

    def summary(self, office: Office) -> None:
        result, book, verdict = self.result, self.book, summary.verdict(self.result)
        sheet = book.sheet(self.word("findings.summary"))
        sheet.hide_gridlines(2)
        sheet.set_column(0, 0, 32)
        sheet.set_column(1, 1, 100)
        book.put(sheet, 0, 0, self.word("report.title"), "title")
        standing = [result.pack.header.partial, *(result.pack.own.summary() if result.pack.own else ())]
        lines: list[tuple[Cell, Cell]] = [
            (say("codes.result"), with_waivers(say(f"report.verdict_{verdict}"), result.counts["waived"])),
            (say("revisions.remark"), result.project.on_proposal),
            (say("findings.project"), project_name(result)),
            (say("findings.office"), office.name),
            (say("office.file_number"), office.file_number),
            (say("report.code"), result.pack.header.title),
            *((line.subject, sentences(line.sentences, self.lang)) for line in description(result)),
            (say("building.storeys"), sentences(self.storey_notes, self.lang)),
            *((say("revisions.remark"), words) for words in standing),
            *((say("revisions.remark"), words) for words in outstanding_words(result.remarks)),
            (say("report.date"), Voice(self.lang).date(today())),
            (say("document.members"), len(result.project.members)),
            *((say("findings.checks", status=say(f"document.{s}")), n) for s, n in _in_order(result.counts)),
            (say("report.unread"), say("report.has_unread") if result.project.unread else None),
            (say("findings.manual"), len(result.manual)),
            ("Bazbin", __version__),
            *((source.file, source.sha256) for source in result.project.sources),
            (result.code, result.pack.sha256),
        ]
        for row, (title, value) in enumerate((line for line in lines if line[1] not in (None, "")), 2):
            book.put(sheet, row, 0, self._plain(title), "cell", "name")
            book.put(sheet, row, 1, self._plain(value), "cell", *[verdict] * (row == 2))


def _in_order(counts: Counter[str]) -> list[tuple[str, int]]:
    return [(status, counts[status]) for status in _WORST_FIRST]
