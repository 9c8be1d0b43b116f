"""What all our workbooks share: one look, either direction, and users' text that stays text."""

from __future__ import annotations

import io
import math
import re
from typing import Any

import xlsxwriter  # type: ignore[import-untyped,unused-ignore]

from bazbin.messages import Language
from bazbin.readers.workbook import cell_name

_LONGEST_TEXT = 32_767
_LEFT_TO_RIGHT, _RIGHT_TO_LEFT = 1, 2
_PERSIAN = re.compile("[\u0600-\u06ff]")
INK, FAINT, LINE, BAND, MISSING = "#1F3A5F", "#6B7280", "#C9D1DB", "#EAF0F7", "#FFF2B3"
LOOKS: dict[str, dict[str, Any]] = {
    "title": {"bold": True, "font_size": 14, "font_color": INK},
    "cell": {"border": 1, "border_color": LINE, "align": "center"},
    "header": {"bold": True, "font_color": "#FFFFFF", "bg_color": INK, "text_wrap": True},
    "aside": {"font_color": "#D5E1F0", "font_size": 8},  # within a header
    "opens": {"top": 2, "top_color": INK},  # the first row of a group
    "name": {"bg_color": BAND},
    "text": {"num_format": "@"},  # so that Excel makes no date of 3-4
    "wrap": {"text_wrap": True},
    "faint": {"font_color": FAINT, "italic": True},
    "missing": {"bg_color": MISSING},
    "proposed": {"bg_color": "#E9E3F5", "font_color": "#4B2E83"},
    "start": {"align": "general"},  # from the side at which its text starts
    "fail": {"bg_color": "#F8D3CF", "font_color": "#8C1D18", "bold": True},
    "unchecked": {"bg_color": MISSING},
    "incomplete": {"bg_color": MISSING},
    "waived": {"bg_color": "#D6E6F7"},
    "pass": {"bg_color": "#DCF0E2"},
}


class Book:
    def __init__(self, lang: Language) -> None:
        self.lang, self.stream = lang, io.BytesIO()
        font = {"font_name": "Tahoma" if lang == "fa" else "Calibri", "font_size": 10}
        self.excel: Any = xlsxwriter.Workbook(self.stream, {"in_memory": True, "default_format_properties": font})
        self.styles: dict[tuple[tuple[str, ...], bool], Any] = {}
        self.proposed: dict[str, str] = {}  # the text of each cell with that look, by a name such as Beams!C7

    def sheet(self, name: str) -> Any:
        sheet = self.excel.add_worksheet(name)
        if self.lang == "fa":
            sheet.right_to_left()
        sheet.set_landscape()
        sheet.set_paper(9)  # A4
        sheet.fit_to_pages(1, 0)
        return sheet

    def style(self, *looks: str, persian: bool = False) -> Any:
        """Latin text reads from the left on a Persian sheet too, or `3T20+2T18` would be shown in another order."""
        if (looks, persian) not in self.styles:
            own = {"valign": "vcenter", "reading_order": _RIGHT_TO_LEFT if persian else _LEFT_TO_RIGHT}
            self.styles[looks, persian] = self.excel.add_format(
                own | {k: v for n in looks for k, v in LOOKS[n].items()}
            )
        return self.styles[looks, persian]

    def put(self, sheet: Any, row: int, column: int, value: str | float | None, *looks: str) -> None:
        """Text is never taken for a formula, a link or a number."""
        if isinstance(value, str) and value:
            style = self.style(*looks, persian=bool(_PERSIAN.search(value)))
            if "proposed" in looks:
                self.proposed[f"{sheet.name}!{cell_name(row, column)}"] = value
            if value.startswith("<r>") and value.endswith("</r>"):  # XlsxWriter would copy it in as markup
                sheet.write_rich_string(row, column, value[:1], value[1:2], value[2:_LONGEST_TEXT], style)
            else:
                sheet.write_string(row, column, value[:_LONGEST_TEXT], style)
        elif isinstance(value, int | float) and math.isfinite(value):
            sheet.write_number(row, column, value, self.style(*looks))
        else:
            sheet.write_blank(row, column, None, self.style(*looks))

    def finished(self) -> bytes:
        self.excel.close()
        return self.stream.getvalue()
