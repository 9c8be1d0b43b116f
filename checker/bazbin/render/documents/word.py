"""A page of ours as a Word file, so that the two always say the same. It knows the elements that the notice uses."""

from __future__ import annotations

import io
import re
from base64 import b64decode
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any
from xml.etree.ElementTree import Element

import docx
import tinyhtml5
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.oxml import OxmlElement
from docx.oxml.ns import qn
from docx.shared import Mm, Pt, RGBColor
from PIL import Image

from bazbin.messages import Language, say
from bazbin.render.documents.raster import png_bytes
from bazbin.render.voice import is_right_to_left

_FONT = "Tahoma"  # every Windows has it, with Persian and Greek
_ACROSS = 180.0  # mm between the margins
_PADDING = 5.0  # mm more for a column of stated width, since Word has wider cell margins and letters
_LOGO = (25.0, 14.0)
_INLINE = ("span", "b", "a", "br", "img", "sub", "sup")
_UNWRITABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_RLM, _LRM = "\u200f", "\u200e"
_BLUE, _GREY = "17395C", "525C6B"
_LOOKS: dict[str, dict[str, Any]] = {
    "h1": {"size": 17, "bold": True, "colour": _BLUE, "keep": True},
    "h2": {"size": 11, "bold": True, "colour": _BLUE, "keep": True, "before": 9},
    "h3": {"bold": True, "keep": True, "before": 6},
    "b": {"bold": True}, "th": {"bold": True}, "strong": {"bold": True}, "small": {"size": 8},
    "quiet": {"size": 8, "colour": _GREY}, "label": {"colour": _GREY}, "lead": {"keep": True},
    "word": {"size": 12, "bold": True, "before": 6}, "office": {"size": 11, "bold": True, "colour": _BLUE},
    "closing": {"keep": True}, "c": {"centred": True}, "figure": {"centred": True},
    "ltr": {"rtl": False}, "names": {"rtl": False}, "rtl": {"rtl": True}, "from-right": {"rtl": True},
}  # fmt: skip


@dataclass(frozen=True)
class _Look:
    rtl: bool
    size: float = 9
    bold: bool = False
    colour: str = "1C2430"
    centred: bool = False
    keep: bool = False  # on the page of what follows
    before: float = 2

    def within(self, element: Element) -> _Look:
        look = self
        for name in (element.tag, *_classes(element)):
            look = replace(look, **_LOOKS.get(name, {}))
        return look


def docx_bytes(html: str) -> bytes:
    page = tinyhtml5.parse(html, namespace_html_elements=False)
    document = docx.Document()
    document.styles["Normal"].font.name = _FONT
    document.core_properties.title = _UNWRITABLE.sub(" ", page.findtext(".//title") or "")[:255]
    document.core_properties.author, document.core_properties.comments = "Bazbin", ""
    for number, article in enumerate(page.iter("article")):
        lang: Language = "fa" if article.get("lang") == "fa" else "en"
        _set_up(document.add_section() if number else document.sections[0], lang)
        _Writer(document, lang == "fa").fill(article, _Look(lang == "fa"))
        _paragraph(document, _Look(lang == "fa"))  # Word ends no section with a table
    stream = io.BytesIO()
    document.save(stream)
    return stream.getvalue()


def _set_up(section: Any, lang: Language) -> None:
    section.page_width, section.page_height = Mm(210), Mm(297)
    section.left_margin = section.right_margin = Mm((210 - _ACROSS) / 2)
    section.top_margin = section.bottom_margin = Mm(18)
    section.footer.is_linked_to_previous = False
    look = _Look(lang == "fa", 8, colour=_GREY, centred=True)
    line = _paragraph(section.footer, look)
    _run(line, say("document.page").text(lang) + " ", look)
    _run(line, "1", look)
    line._p.append(number := _element("fldSimple", instr="PAGE"))
    number.append(line.runs[-1]._r)


class _Writer:
    """Fills the body, or one cell."""

    def __init__(self, holder: Any, rtl: bool) -> None:
        self.holder, self.rtl = holder, rtl
        self.line: Any = None  # the paragraph that is open

    def fill(self, element: Element, look: _Look) -> None:
        self.text(element.text, look)
        for child in element:
            if isinstance(child.tag, str) and child.tag != "nav":
                (self.inline if child.tag in _INLINE else self.block)(child, look)
            self.text(child.tail, look)

    def block(self, element: Element, outer: _Look) -> None:
        self.line, look = None, outer.within(element)
        if "closing" in _classes(element):
            self.keep_last()
        if element.tag == "table":
            self.table(element, list(element.iter("tr")), look)
        elif "figures" in _classes(element):
            self.table(element, [element], look)
        elif element.tag.endswith("svg"):
            width = Mm(float(element.attrib["width"].removesuffix("mm")))
            self.open(look).add_run().add_picture(io.BytesIO(png_bytes(element)), width)
        else:
            self.fill(element, look)
        self.line = None

    def inline(self, element: Element, outer: _Look) -> None:
        look = outer.within(element)
        if element.tag == "br":
            self.open(outer).add_run().add_break()
        elif element.tag == "img":
            self.logo(b64decode(element.attrib["src"].partition(",")[2]), outer)
        elif {"ltr", "rtl"}.isdisjoint(_classes(element)):
            self.fill(element, look)
        elif "".join(element.itertext()):
            # Word isolates nothing: marks on both sides keep a name's brackets and digits with the name.
            inner, around = (replace(look, rtl=rtl) for rtl in (look.rtl, outer.rtl))
            marks = [(_RLM if one.rtl else _LRM, one) for one in (around, inner) if self.rtl or look.rtl]
            for mark, own in marks:
                _run(self.open(outer), mark, own)
            self.fill(element, look)
            for mark, own in reversed(marks):
                _run(self.open(outer), mark, own)

    def open(self, look: _Look) -> Any:
        if self.line is None:
            self.line = _paragraph(self.holder, look, far_side=look.rtl != self.rtl)
        return self.line

    def text(self, text: str | None, look: _Look) -> None:
        words = re.sub(r"[ \t\r\n]+", " ", text or "")
        if words := words.lstrip(" ") if self.line is None else words:
            _run(self.open(look), words, look)

    def logo(self, data: bytes, look: _Look) -> None:
        stream = io.BytesIO()
        with Image.open(io.BytesIO(data)) as image:
            image.convert("RGBA").save(stream, "PNG")
            width = min(_LOGO[0], _LOGO[1] * image.width / image.height)
        self.open(look).add_run().add_picture(stream, Mm(width))

    def table(self, element: Element, rows: list[Element], look: _Look) -> None:
        widths = list(_widths(list(rows[0])))
        table = self.holder.add_table(0, len(widths))
        table.autofit = False
        if {"rows", "signatures"}.intersection(_classes(element)):
            table.style = "Table Grid"
        if self.rtl:
            table._tbl.tblPr.insert_element_before(_element("bidiVisual"), "w:tblW", "w:tblLayout", "w:tblLook")
        for column, width in zip(table.columns, widths, strict=True):
            column.width = Mm(width)
        for source in rows:
            row, heads = table.add_row(), all(cell.tag == "th" for cell in source)
            row._tr.get_or_add_trPr().extend([_element("cantSplit"), *[_element("tblHeader")] * heads])
            if "signatures" in _classes(element) and not heads:
                row.height = Mm(26)
            cells = iter(row.cells)
            for given in source:
                cell = next(cells)
                for _ in range(int(given.get("colspan", 1)) - 1):
                    cell = cell.merge(next(cells))
                self.cell(cell, given, replace(look, keep=look.keep or heads).within(given), shaded=heads)

    def cell(self, cell: Any, given: Element, look: _Look, *, shaded: bool) -> None:
        blank = cell.paragraphs[0]._p
        _Writer(cell, self.rtl).fill(given, look)
        if len(cell.paragraphs) > 1:
            cell._tc.remove(blank)
        if shaded:
            cell._tc.get_or_add_tcPr().append(_element("shd", val="clear", fill="EEF0F3"))

    def keep_last(self) -> None:
        """The last row goes over with the signatures, so that they never stand alone on a page."""
        for cell in self.holder.tables[-1].rows[-1].cells:
            for paragraph in cell.paragraphs:
                paragraph.paragraph_format.keep_with_next = True


def _widths(cells: list[Element]) -> Iterator[float]:
    stated = [next((float(name[1:]) for name in _classes(cell) if re.fullmatch(r"w\d+", name)), 0) for cell in cells]
    stated = [width and width + _PADDING for width in stated]
    return (width or (_ACROSS - sum(stated)) / stated.count(0) for width in stated)


def _paragraph(holder: Any, look: _Look, *, far_side: bool = False) -> Any:
    paragraph = holder.add_paragraph()
    layout = paragraph.paragraph_format
    layout.space_before, layout.space_after, layout.line_spacing = Pt(look.before), Pt(2), 1.1
    layout.keep_with_next = look.keep or None
    if look.rtl:
        paragraph._p.pPr.insert_element_before(_element("bidi"), "w:spacing")
    if look.centred or far_side:  # in a right-to-left paragraph Word reads "right" as the end of the line
        paragraph.alignment = WD_ALIGN_PARAGRAPH.CENTER if look.centred else WD_ALIGN_PARAGRAPH.RIGHT
    return paragraph


def _run(paragraph: Any, text: str, look: _Look) -> None:
    """Word orders a run by its own flag, and not by its letters. So Latin in a Persian sentence has a run to itself."""
    pieces = re.split(r"([A-Za-z](?:[ -~]*[A-Za-z0-9])?)", text) if look.rtl else [text]
    for i, piece in enumerate(pieces):
        if piece:
            run = paragraph.add_run(_UNWRITABLE.sub(" ", piece))
            font = run.font
            font.name, font.size, font.color.rgb = _FONT, Pt(look.size), RGBColor.from_string(look.colour)
            font.bold = font.cs_bold = look.bold or None
            run._r.rPr.rFonts.set(qn("w:cs"), _FONT)
            run._r.rPr.append(_element("szCs", val=str(round(2 * look.size))))
            if i % 2 == 0 and (look.rtl or is_right_to_left(piece)):
                run._r.rPr.extend([_element("rtl"), _element("lang", bidi="fa-IR")])


def _element(name: str, **attributes: str) -> Any:
    return OxmlElement(f"w:{name}", {qn(f"w:{key}"): value for key, value in attributes.items()})


def _classes(element: Element) -> list[str]:
    return element.get("class", "").split()
