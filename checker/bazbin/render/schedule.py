"""The bar schedule as a workbook to fill in."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

from bazbin.engine.loading import concrete_ids, seismic_ids
from bazbin.messages import Language, catalogue, say
from bazbin.model.kinds import KINDS
from bazbin.model.project import Project, Settings
from bazbin.model.site import NO_SEISMIC_CODE
from bazbin.readers.schedule import layout
from bazbin.readers.schedule.keys import choices_at, value_at
from bazbin.readers.schedule.layout import SELECTORS, Column, Sheet
from bazbin.readers.schedule.proposed import MARK
from bazbin.readers.schedule.settings import settings_key
from bazbin.render.schedule_rows import TypeRow, shown, type_rows
from bazbin.render.workbook import Book

_SPARE_ROWS = 12  # ruled, for narrower rows
_CHECKED_ROWS = 2000  # beyond those written, which still get drop-downs and notes
_NAME_WIDTH, _VALUE_WIDTH = 13, 14


Sheets = Callable[[Book], None]


def schedule_bytes(project: Project, lang: Language, front: Sheets | None = None, back: Sheets | None = None) -> bytes:
    """`front` and `back` add sheets before ours, and before Help."""
    book = Book(lang)
    if front:
        front(book)
    book.excel.set_custom_property("Bazbin schedule format", layout.FORMAT)
    _project(book, project)
    present = {member.kind for member in project.members}
    for sheet in sorted(layout.member_sheets().values(), key=lambda sheet: sheet.kind not in present):
        columns = [column for column in sheet.columns if column.written and column.key not in SELECTORS]
        rows = list(type_rows(project, sheet.kind, columns))
        _table(book, sheet, [*layout.common("selectors"), *columns], rows)
    forces = layout.forces_sheet()
    _table(book, forces, [column for column in forces.columns if column.written], [])
    if back:
        back(book)
    _help(book)
    return book.finished()


def _title(column: Column, lang: Language) -> str:
    # The marks keep the brackets round a Latin unit that follows Latin letters in a Persian header.
    unit = f" \u200f(\u200e{column.unit}\u200f)" if lang == "fa" else f" ({column.unit})"
    return column.text(lang) + (unit if column.unit else "")


def _project(book: Book, project: Project) -> None:
    lang, described = book.lang, layout.project_sheet()
    sheet = book.sheet(described.title[lang])
    sheet.hide_gridlines(2)
    sheet.set_column(0, 0, 42)
    sheet.set_column(1, 2, 22)
    book.put(sheet, 0, 0, say("schedule.title").text(lang), "title")
    book.put(sheet, 1, 0, say("schedule.lead").text(lang), "faint")
    by_key = {column.key: column for column in described.columns}
    heading, version = by_key.pop("heading"), by_key.pop("format")
    for i, text in enumerate((heading.text(lang), *(say(f"schedule.{k}").text(lang) for k in ("value", "example")))):
        book.put(sheet, 3, i, text, "cell", "header")
    for row, column in enumerate(by_key.values(), 4):
        key = settings_key(column.key)
        value = shown(value_at(project.settings, key), column.unit)
        # ETABS's own default of high ductility is no statement of it.
        wanted = (
            not project.members or any(member.lacks(column.key) for member in project.members) or key == "ductility"
        )
        if key.startswith(("site.", "system.")):
            wanted = project.building.has_model
        missing = column.needed and value is None and wanted
        book.put(sheet, row, 0, _title(column, lang), "cell", "name")
        book.put(sheet, row, 1, value, "cell", *["missing"] * missing, *["text"] * (key in ("name", "seismic_code")))
        book.put(sheet, row, 2, column.example, "cell", "faint")
        codes = {"code": tuple(concrete_ids()), "seismic_code": (*seismic_ids(), NO_SEISMIC_CODE)}
        choices = codes.get(key) or column.choices or choices_at(Settings, key)
        _guide(book, sheet, (row, 1, row, 1), column, choices)
    last = 4 + len(by_key)
    _clear_when_filled(book, sheet, (4, 1, last, 1))
    book.put(sheet, last + 1, 0, version.text(lang), "faint")
    book.put(sheet, last + 1, 1, layout.FORMAT, "faint")


def _table(book: Book, described: Sheet, columns: Sequence[Column], rows: Sequence[TypeRow]) -> None:
    lang, sheet = book.lang, book.sheet(described.title[book.lang])
    names = sum(column.key in SELECTORS for column in columns)
    sheet.set_row(0, 62)
    sheet.freeze_panes(1, names)
    sheet.repeat_rows(0)
    for i, column in enumerate(columns):
        text = ("text",) if i < names or not column.example.lstrip("-").replace(".", "").isdigit() else ()
        longest = max((len(row.selectors.get(column.key, "")) for row in rows), default=0)
        width = min(max(_NAME_WIDTH, longest + 4), 30) if i < names else _VALUE_WIDTH
        sheet.set_column(i, i, width, book.style(*text))
        example = f"\n{say('schedule.such_as').text(lang)} {chr(0x200E) * (lang == 'fa')}{column.example}"
        header = book.style("cell", "header", persian=lang == "fa")
        sheet.write_rich_string(0, i, book.style("header"), _title(column, lang), book.style("aside"), example, header)
        for number in range(len(rows) + _SPARE_ROWS):
            row = rows[number] if number < len(rows) else None
            if i < names:
                name = row.selectors.get(column.key) if row else None
                book.put(sheet, number + 1, i, name, "cell", "name", "wrap", *text)
            elif row:
                entry = row.entries[i - names]
                book.put(sheet, number + 1, i, entry.value, "cell", *text, *entry.looks)
            else:
                first = number == 0 and column.needed and column not in layout.common("shared")
                book.put(sheet, number + 1, i, None, "cell", *text, *["missing"] * first)
        choices = column.choices or (choices_at(KINDS[described.kind], column.key) if described.kind in KINDS else ())
        _guide(book, sheet, (1, i, len(rows) + _CHECKED_ROWS, i), column, choices)
    _clear_when_filled(book, sheet, (1, names, len(rows) + 1, len(columns) - 1))


def _guide(book: Book, sheet: Any, cells: tuple[int, ...], column: Column, choices: Sequence[str]) -> None:
    """A drop-down, and a note that shows when the cell is selected."""
    rule = {"validate": "list", "source": list(choices), "error_type": "warning"} if choices else {"validate": "any"}
    note = {"input_message": column.note[book.lang][:255]} if column.note else {}
    if choices or note:
        sheet.data_validation(*cells, rule | note)


def _clear_when_filled(book: Book, sheet: Any, cells: tuple[int, ...]) -> None:
    first = f"{chr(ord('A') + cells[1])}{cells[0] + 1}"
    filled = f'=AND({first}<>"",LEFT({first},1)<>"{layout.HINT}",LEFT({first},1)<>"{MARK}")'
    look = book.excel.add_format({"bg_color": "#FFFFFF", "font_color": "#000000", "italic": False})
    sheet.conditional_format(*cells, {"type": "formula", "criteria": filled, "format": look})


def _help(book: Book) -> None:
    sheet = book.sheet(layout.help_sheet().title[book.lang])
    sheet.hide_gridlines(2)
    sheet.set_column(0, 0, 26)
    sheet.set_column(1, 1, 100)
    book.put(sheet, 0, 0, say("schedule.help_title").text(book.lang), "title")
    for row, entry in enumerate(catalogue("schedule_help").values(), 2):
        sheet.set_row(row, 36)
        book.put(sheet, row, 0, entry["sample"], "cell", "name", "text")
        book.put(sheet, row, 1, entry[book.lang], "wrap")
