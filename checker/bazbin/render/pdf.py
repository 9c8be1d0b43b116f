"""HTML to PDF, with WeasyPrint where its system libraries are installed, and otherwise through a browser."""

from __future__ import annotations

import io
from contextlib import redirect_stderr, redirect_stdout
from typing import Any

from bazbin.messages import say


class PdfUnavailable(Exception):
    """There is neither Pango nor a browser. `message` says how to get the PDF."""

    message = say("document.no_pdf")


def pdf_bytes(html: str) -> bytes:
    """Nothing is fetched but `data:` URLs."""
    try:
        weasyprint = _weasyprint()
    except PdfUnavailable:
        from bazbin.render.browser import printed

        if data := printed(html):
            return data
        raise
    fetcher = weasyprint.urls.URLFetcher(allowed_protocols={"data"})
    return weasyprint.HTML(string=html, url_fetcher=fetcher).write_pdf()


def can_make_pdf() -> bool:
    try:
        return bool(pdf_bytes("<p>"))
    except PdfUnavailable:
        return False


def _weasyprint() -> Any:
    try:
        # It is slow to import, and prints advice of its own when a library is missing.
        with redirect_stdout(io.StringIO()), redirect_stderr(io.StringIO()):
            import weasyprint
    except (ImportError, OSError, AttributeError) as error:  # the last from a Pango that is too old
        raise PdfUnavailable from error
    return weasyprint
