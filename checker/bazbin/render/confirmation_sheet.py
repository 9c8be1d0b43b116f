"""The workbook in which an engineer records which rules have been compared with the printed code."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import NamedTuple

from bazbin.engine.confirming import QUESTION_KEYS, SHEET_KEYS
from bazbin.engine.fingerprints import Confirmable, Fingerprints
from bazbin.engine.inventory import inventory_of
from bazbin.engine.loading import load_pack
from bazbin.engine.pack import Chapter, Pack
from bazbin.engine.questions import Question, questions_of, rules_on
from bazbin.engine.records import EVIDENCE, Condition, Evidence, Formula, Rule, name_of
from bazbin.messages import Language, say
from bazbin.render.formula import expression_text, meaning, symbol_text
from bazbin.render.numbers import unit_text
from bazbin.render.roster import natural
from bazbin.render.scope import scope_text
from bazbin.render.voice import Voice
from bazbin.render.workbook import Book

# The heading and width of each column. The last four are the SHEET_KEYS.
_COLUMNS = (
    ("cli.evidence", 11), ("document.clause", 15), ("document.subject", 34), ("cli.applies", 20),
    ("document.requirement", 70), ("own.symbols", 48), ("cli.rule_id", 24), ("own.fingerprint", 15),
    ("own.by", 24), ("report.date", 13),
)  # fmt: skip
_VALUE_COLUMNS = (
    ("inventory.page", 8), ("document.clause", 16), ("own.question", 80), ("own.rules_on", 10), ("own.ours", 14),
    ("own.unit", 8), ("own.answer", 24),
)  # fmt: skip
_KEY_ROW, _HEADING_ROW = 2, 3
_LINE_HEIGHT, _TALLEST = 13.5, 409  # points


class _Entry(NamedTuple):
    record: Confirmable
    evidence: Evidence
    chapters: list[Chapter]
    fingerprint: str


def confirmation_bytes(pack: Pack, lang: Language) -> bytes:
    book = Book(lang)
    if questions_of(pack.edition):
        _values_tab(book, pack, lang)
    sheet = book.sheet(say("own.sheet").text(lang))
    book.put(sheet, 0, 0, say("own.sheet_title", code=pack.header.short_title).text(lang), "title")
    sheet.merge_range(1, 0, 1, 5, "")
    sheet.set_row(1, 3 * _LINE_HEIGHT)
    book.put(sheet, 1, 0, say("own.sheet_lead").text(lang), "faint", "wrap")
    sheet.set_row(_KEY_ROW, None, None, {"hidden": True})
    for column, key in enumerate(SHEET_KEYS, len(_COLUMNS) - len(SHEET_KEYS)):
        book.put(sheet, _KEY_ROW, column, key)
    for column, (heading, width) in enumerate(_COLUMNS):
        sheet.set_column(column, column, width)
        book.put(sheet, _HEADING_ROW, column, say(heading).text(lang), "cell", "header")
    signed = {one.fingerprint: (one.by, Voice(lang).date(one.date)) for one in (pack.own.held if pack.own else ())}
    entries = sorted(_entries(pack), key=lambda one: (EVIDENCE.index(one.evidence), natural(one.record.clause)))
    for row, entry in enumerate(entries, _HEADING_ROW + 1):
        cells = [*_cells(entry, lang), *signed.get(entry.fingerprint, ("", ""))]
        for column, text in enumerate(cells):
            wanted = not text and column >= len(cells) - 2 and entry.evidence != "text"
            book.put(sheet, row, column, text, "cell", "wrap", "text", *["missing"] * wanted)
        lines = max(_lines(text, width) for text, (_, width) in zip(cells, _COLUMNS, strict=True))
        sheet.set_row(row, min(_TALLEST, (lines + 0.5) * _LINE_HEIGHT))
    sheet.freeze_panes(_HEADING_ROW + 1, 0)
    sheet.repeat_rows(_HEADING_ROW)
    sheet.autofilter(_HEADING_ROW, 0, _HEADING_ROW + len(entries), len(_COLUMNS) - 1)
    return book.finished()


def _values_tab(book: Book, pack: Pack, lang: Language) -> None:
    sheet, voice = book.sheet(say("own.values").text(lang)), Voice(lang)
    answer, headings = len(_VALUE_COLUMNS) - 1, _KEY_ROW + 3
    book.put(sheet, 0, 0, say("own.values_title", code=pack.header.short_title).text(lang), "title")
    sheet.merge_range(1, 0, 1, answer, "")
    sheet.set_row(1, 4 * _LINE_HEIGHT)
    book.put(sheet, 1, 0, say("own.values_lead").text(lang), "faint", "wrap")
    sheet.set_row(_KEY_ROW, None, None, {"hidden": True})
    sheet.set_column(answer + 1, answer + 2, None, None, {"hidden": True})
    for column, key in enumerate(QUESTION_KEYS, answer):
        book.put(sheet, _KEY_ROW, column, key)
    given = {one.name: one for one in (pack.own.held if pack.own else ()) if one.answer is not None}
    # One name stands for the tab, so answers are carried over only where they all have it.
    signers = {(one.by, voice.date(one.date)) for one in given.values()}
    signed, given = (signers.pop(), given) if len(signers) == 1 else (("", ""), {})
    for row, (key, label, text) in enumerate(zip(("by", "date"), ("own.by", "report.date"), signed, strict=True), 3):
        sheet.merge_range(row, answer - 2, row, answer - 1, "")
        book.put(sheet, row, answer - 2, say(label).text(lang), "name")
        book.put(sheet, row, answer, text, "cell", "text", *["missing"] * (not text))
        book.put(sheet, row, answer + 1, key, "wrap")  # wrapped, it cannot spill into the empty answer
        sheet.set_row(row, 1.5 * _LINE_HEIGHT)
    for column, (heading, width) in enumerate(_VALUE_COLUMNS):
        sheet.set_column(column, column, width)
        book.put(sheet, headings, column, say(heading).text(lang), "cell", "header")
    shipped = load_pack(pack.edition)
    for row, question in enumerate(questions_of(pack.edition).values(), headings + 1):
        cells = _question_cells(question, shipped, voice)
        for column, text in enumerate(cells):
            book.put(sheet, row, column, text, "cell", "wrap", "text")
        known = given[question.id].answer if question.id in given else None
        # As text, since Excel makes a date of 2/8, which is how the book prints 2.8.
        book.put(sheet, row, answer, known and f"{known:g}", "cell", "text", *["missing"] * (known is None))
        book.put(sheet, row, answer + 1, question.id, "wrap")
        book.put(sheet, row, answer + 2, question.fingerprint, "text", "wrap")
        sheet.set_row(row, (_lines(cells[2], _VALUE_COLUMNS[2][1]) + 0.5) * _LINE_HEIGHT)
    sheet.freeze_panes(headings + 1, 0)
    sheet.repeat_rows(headings)


def _question_cells(question: Question, pack: Pack, voice: Voice) -> list[str]:
    lang, ours = voice.lang, question.ours
    readings = (f"{number}) {one.text(lang)}" for number, one in enumerate(question.readings, 1))
    used = say("own.ours_both", one=ours[0], other=ours[1]) if ours[1:] else say("own.ours_readings")
    return [
        str(question.page or inventory_of(pack.id).page(question.clause) or ""),
        voice.clause(question.clause).striptags(),
        "\n".join([question.ask.text(lang), *readings]),
        str(len(rules_on(question, pack))),
        f"{ours[0]:g}" if len(ours) == 1 else used.text(lang),
        unit_text(question.unit),
    ]


def _entries(pack: Pack) -> Iterator[_Entry]:
    prints = Fingerprints(pack)
    records: tuple[Confirmable, ...] = (*pack.rules, *pack.formulas, *pack.conditions)
    for record in records:
        if chapters := prints.chapters(record):
            evidence = pack.evidence(record) if isinstance(record, Rule) else record.evidence
            yield _Entry(record, evidence, chapters, prints.of(record))


def _cells(entry: _Entry, lang: Language) -> list[str]:
    record, chapter = entry.record, entry.chapters[0]
    lines = [_written(chapter, record), *(_cited(*pair) for pair in _doubtful(entry.chapters, record))]
    subject = [record.title.text(lang), *([record.note.text(lang)] if record.note else [])]
    nodes = (getattr(record, key, None) for key in ("require", "only", "formula", "test"))
    names = dict.fromkeys(name for node in nodes if node for name in node.names())
    symbols = [
        f"{symbol_text(chapter, name)}: {words.text(lang)}" for name in names if (words := meaning(chapter, name))
    ]
    return [
        say(f"cli.{entry.evidence}").text(lang),
        Voice(lang).clause(record.clause).striptags(),
        "\n".join(subject),
        scope_text(record.when, entry.chapters, lang),
        "\n".join(lines),
        "\n".join(symbols),
        name_of(record),
        entry.fingerprint,
    ]


def _doubtful(chapters: list[Chapter], record: Confirmable) -> list[tuple[Chapter, Formula | Condition]]:
    """Confirming a rule vouches for all beneath it, so whatever there was not read in the text is shown with it."""
    if not isinstance(record, Rule):
        return []
    found: dict[int, tuple[Chapter, Formula | Condition]] = {}
    for chapter in chapters:
        for name in reversed(chapter.ingredients(record)):
            if (one := chapter.conditions.get(name) or chapter.formulas.get(name)) and one.evidence != "text":
                found.setdefault(id(one), (chapter, one))
    return list(found.values())


def _cited(chapter: Chapter, record: Formula | Condition) -> str:
    return f"[{record.clause}] {_written(chapter, record)}"


def _written(chapter: Chapter, record: Confirmable) -> str:
    """In Latin letters alone, so that a cell of formulas reads from the left on a Persian sheet too."""
    if isinstance(record, Rule):
        only = f", where {expression_text(chapter, record.only)}" if record.only else ""
        return expression_text(chapter, record.require) + only
    node = record.formula if isinstance(record, Formula) else record.test
    return (
        f"{symbol_text(chapter, record.name)} = {expression_text(chapter, node) if node else scope_text(record.when)}"
    )


def _lines(text: str, width: int) -> int:
    return sum(math.ceil(max(len(line), 1) / (0.95 * width)) for line in text.split("\n"))
