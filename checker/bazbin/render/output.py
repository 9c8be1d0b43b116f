"""Results as files: JSON, a page or a PDF."""

from __future__ import annotations

import warnings
from pathlib import Path
from typing import Any

from pydantic_core import to_json

from bazbin.messages import Message, say
from bazbin.saving import write_whole as write_whole


class PdfWarning(UserWarning):
    """The HTML was written in place of the PDF."""

    def __init__(self, advice: Message) -> None:
        super().__init__(advice)
        self.advice = advice


def json_bytes(document: Any) -> bytes:
    return to_json(document, indent=1, inf_nan_mode="null") + b"\n"


def write_page(html: str, path: Path) -> Path:
    """As a PDF or as HTML, by the suffix. Returns the path written, which is a .html where no PDF can be made."""
    if path.suffix.lower() == ".pdf":
        from bazbin.render.pdf import PdfUnavailable, pdf_bytes

        try:
            write_whole(path, pdf_bytes(html))
            return path
        except PdfUnavailable as missing:
            stale = say("document.stale_pdf", path=str(path)) if path.exists() else None
            warnings.warn(PdfWarning(say("document.html_instead", advice=missing.message, stale=stale)), stacklevel=3)
            path = path.with_suffix(".html")
    write_whole(path, html.encode())
    return path
