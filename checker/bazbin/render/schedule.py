"""The bar schedule as a workbook to fill in."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

from bazbin.engine.loading import concrete_ids, seismic_ids
from bazbin.messages import Language, catalogue, say
from bazbin.model.project import Project
from bazbin.model.site import NO_SEISMIC_CODE
from bazbin.readers.schedule import layout
from bazbin.readers.schedule.keys import value_at
from bazbin.readers.schedule.layout import ENDS, SELECTORS, Column, Sheet, settings_key, worded
from bazbin.readers.schedule.proposed import MARK
from bazbin.readers.workbook import cell_name
from bazbin.render.schedule_rows import Entry, TypeRow, default_entry, is_noted, note_entry, shown, type_rows
from bazbin.render.workbook import LINE, Book
from bazbin.render.workbooks.key_plan import add_key_plan
from bazbin.render.workbooks.span_rows import has_lines, line_rows

_SPARE_ROWS = 12  # ruled, for narrower rows
_CHECKED_ROWS = 2000  # beyond those written, which still get drop-downs and notes
_VALUE_WIDTH, _WIDEST = 13, 32
_LINE_NAMES = ("line", "story", *ENDS, "label")

Sheets = Callable[[Book], None]


def schedule_bytes(project: Project, lang: Language, front: Sheets | None = None, back: Sheets | None = None) -> bytes:
    """`front` and `back` add sheets before ours, and before Help."""
    book = Book(lang)
    if front:
        front(book)
    book.excel.set_custom_property("Bazbin schedule format", layout.FORMAT)
    notes = {note: note_entry(project, note) for note in layout.common("notes")}
    stated_once = {target for note, entry in notes.items() if entry.value is not None for target in note.sets}
    _project(book, project, notes)
    present = {member.kind for member in project.members}
    for sheet in sorted(layout.member_sheets().values(), key=lambda sheet: sheet.kind not in present):
        by_line = sheet.kind == "beam" and has_lines(project)
        names, columns = _columns(sheet, by_line=by_line)
        rows = list(line_rows(project, columns) if by_line else type_rows(project, sheet.kind, columns))
        for i in (i for i, column in enumerate(columns) if f"{sheet.kind}.{column.key}" in stated_once):
            for row in rows:
                row.entries[i] = Entry()
        _table(book, sheet, names, columns, rows, invite=not present)
        if by_line:
            add_key_plan(book, project)
    forces = layout.forces_sheet()
    written = [column for column in forces.columns if column.written]
    _table(book, forces, written[:1], written[1:], [], invite=False)
    if back:
        back(book)
    _help(book)
    return book.finished()


def _columns(sheet: Sheet, *, by_line: bool) -> tuple[list[Column], list[Column]]:
    """Those that name a row's members, and those for its values."""
    written = [column for column in sheet.columns if column.written]
    names = [next(one for one in written if one.key == key) for key in (_LINE_NAMES if by_line else SELECTORS)]
    values = [column for column in written if column.key not in SELECTORS and column not in names]
    if by_line:
        return names, [one for one in values if not (one.adds_to and one.key.endswith((".left", ".right")))]
    return names, [column for column in values if not column.by_line]


def _title(column: Column, lang: Language) -> str:
    # The marks keep the brackets round a Latin unit that follows Latin letters in a Persian header.
    unit = f" \u200f(\u200e{column.unit}\u200f)" if lang == "fa" else f" ({column.unit})"
    return column.text(lang) + (unit if column.unit else "")


def _in_words(value: str | float | None, choices: Sequence[str], lang: Language) -> str | float | None:
    if not choices or not isinstance(value, str):
        return value
    sign, gap, word = value.rpartition(" ")
    return f"{sign}{gap}{worded(word, lang)}"


def _project(book: Book, project: Project, notes: dict[Column, Entry]) -> None:
    lang, described = book.lang, layout.project_sheet()
    sheet = book.sheet(described.title[lang])
    sheet.set_portrait()
    sheet.hide_gridlines(2)
    sheet.set_column(0, 0, 46)
    sheet.set_column(1, 2, 26)
    book.put(sheet, 0, 0, say("schedule.title").text(lang), "title")
    book.put(sheet, 1, 0, say("schedule.lead").text(lang), "faint")
    by_key = {column.key: column for column in described.columns if column not in notes}
    heading, version = by_key.pop("heading"), by_key.pop("format")
    for i, text in enumerate((heading.text(lang), *(say(f"schedule.{k}").text(lang) for k in ("value", "example")))):
        book.put(sheet, 3, i, text, "cell", "header")
    codes = {"code": tuple(concrete_ids()), "seismic_code": (*seismic_ids(), NO_SEISMIC_CODE)}
    row = 4
    for column, entry in ({column: _setting(project, column) for column in by_key.values()} | notes).items():
        if column is next(iter(notes)):
            book.put(sheet, row + 1, 0, say("schedule.general_notes").text(lang), "cell", "header")
            row += 2
        choices = codes.get(column.key) or described.choices(column)
        book.put(sheet, row, 0, _title(column, lang), "cell", "name")
        looks = (*entry.looks, *["text"] * (column.key in ("name", "seismic_code")))
        book.put(sheet, row, 1, _in_words(entry.value, choices, lang), "cell", *looks)
        book.put(sheet, row, 2, _in_words(column.example, choices, lang), "cell", "faint")
        _guide(book, sheet, (row, 1, row, 1), column, choices)
        row += 1
    _clear_when_filled(book, sheet, (4, 1, row, 1))
    book.put(sheet, row + 1, 0, version.text(lang), "faint")
    book.put(sheet, row + 1, 1, layout.FORMAT, "faint")


def _setting(project: Project, column: Column) -> Entry:
    value = shown(value_at(project.settings, settings_key(column.key)), column.unit)
    if value is None and column in layout.common("shared"):
        return default_entry(project, column)
    return Entry(value, missing=value is None and column.needed and project.building.has_model)  # the site


def _table(
    book: Book, described: Sheet, names: Sequence[Column], columns: Sequence[Column], rows: Sequence[TypeRow], *,
    invite: bool,
) -> None:  # fmt: skip
    """With `invite`, an empty sheet shows what its first row needs."""
    lang, sheet = book.lang, book.sheet(described.title[book.lang])
    sheet.set_row(0, 62)
    sheet.freeze_panes(1, len(names))
    sheet.repeat_rows(0)
    if not rows and not invite:
        sheet.set_tab_color(LINE)
    cells = {column: [Entry(row.selectors.get(column.key)) for row in rows] for column in names}
    cells |= {column: [row.entries[i] for row in rows] for i, column in enumerate(columns)}
    folded = [column for column in columns if rows and _for_exceptions(described, column, cells[column])]
    for i, column in enumerate(sorted(cells, key=folded.__contains__)):
        is_name, choices = column in names, described.choices(column)
        text = ("text",) if is_name or not column.example.lstrip("-").replace(".", "").isdigit() else ()
        longest = max(len(str(value or "")) for value in (column.example, *(entry.value for entry in cells[column])))
        outline = {"level": 1, "hidden": True} if column in folded else {}
        sheet.set_column(i, i, min(max(_VALUE_WIDTH, longest + 3), _WIDEST), book.style(*text), outline)
        sample = _in_words(column.example, choices, lang)
        example = f"\n{say('schedule.such_as').text(lang)} {chr(0x200E) * (lang == 'fa')}{sample}"
        header = book.style("cell", "header", persian=lang == "fa")
        sheet.write_rich_string(0, i, book.style("header"), _title(column, lang), book.style("aside"), example, header)
        wanted = column.needed and column not in layout.common("shared") and not is_noted(described.kind, column.key)
        spare = [Entry(missing=invite and wanted and number == 0) for number in range(_SPARE_ROWS)]
        for number, entry in enumerate((*cells[column], *spare)):
            looks = (*text, *(("name", "wrap") if is_name else entry.looks))
            opens = ("opens",) * (number < len(rows) and rows[number].opens)
            book.put(sheet, number + 1, i, _in_words(entry.value, choices, lang), "cell", *looks, *opens)
        _guide(book, sheet, (1, i, len(rows) + _CHECKED_ROWS, i), column, choices)
    if folded:
        sheet.set_column(len(cells), len(cells), None, None, {"collapsed": True})
    _clear_when_filled(book, sheet, (1, len(names), len(rows) + 1, len(cells) - 1))


def _for_exceptions(sheet: Sheet, column: Column, entries: Sequence[Entry]) -> bool:
    """A column that asks for nothing, and has nothing to show but what the Project sheet does."""
    if column.adds_to or any(entry.missing or "proposed" in entry.looks for entry in entries):
        return False
    values = {entry.value for entry in entries}
    if column in layout.common("shared"):
        return len(values) == 1
    return values == {None} and (not column.needed or is_noted(sheet.kind, column.key))


def _guide(book: Book, sheet: Any, cells: tuple[int, ...], column: Column, choices: Sequence[str]) -> None:
    """A drop-down, and a note that shows when the cell is selected."""
    words = [worded(word, book.lang) for word in choices]
    rule = {"validate": "list", "source": words, "error_type": "warning"} if choices else {"validate": "any"}
    note = {"input_message": column.note[book.lang][:255]} if column.note else {}
    if choices or note:
        sheet.data_validation(*cells, rule | note)


def _clear_when_filled(book: Book, sheet: Any, cells: tuple[int, ...]) -> None:
    first = cell_name(*cells[:2])
    signs = ",".join(f'LEFT({first},1)<>"{sign}"' for sign in (layout.HINT, layout.DITTO, MARK))
    look = book.excel.add_format({"bg_color": "#FFFFFF", "font_color": "#000000", "italic": False})
    sheet.conditional_format(*cells, {"type": "formula", "criteria": f'=AND({first}<>"",{signs})', "format": look})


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
