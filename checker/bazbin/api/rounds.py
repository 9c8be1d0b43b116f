"""The rounds of a review: the notice that goes back to the designer, and what the resubmission changed."""

from __future__ import annotations

import os
from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any

from bazbin.engine.result import Result
from bazbin.errors import Origin, refusal
from bazbin.messages import languages
from bazbin.render.output import write_page, write_whole
from bazbin.review import revisions
from bazbin.review.saved_results import read_json

if TYPE_CHECKING:
    from bazbin.render.office import Office

NOTICE_TYPES = (".pdf", ".html", ".docx")
Where = str | os.PathLike[str]
Checked = Result | Mapping[str, Any] | Where


def compare_results(old: Checked, new: Checked) -> revisions.Comparison:
    """Each is a Result, the JSON of `bazbin check`, or the path of a file that holds it."""
    (before, first), (after, second) = _document(old, "old"), _document(new, "new")
    return revisions.compare_results(before, after, (first, second))


def write_notice(result: Result, path: Where, lang: str = "en", *, office: Where | None = None) -> Path:
    """The correction notice, as a PDF, a page or a Word file. Returns the path written, as `write_report` does."""
    from bazbin.render.notice import notice_docx, notice_html  # Jinja is slow to import

    path = Path(path)
    if path.suffix.lower() not in NOTICE_TYPES:
        raise refusal(Origin(str(path)), "output.wrong_type", known=NOTICE_TYPES)
    if path.suffix.lower() == ".docx":
        write_whole(path, notice_docx(result, languages(lang), office_at(office)))
        return path
    return write_page(notice_html(result, languages(lang), office_at(office)), path)


def office_at(path: Where | None) -> Office | None:
    from bazbin.render.office import read_office

    return None if path is None else read_office(path)


def _document(checked: Checked, name: str) -> tuple[Any, str]:
    if isinstance(checked, str | os.PathLike):
        return read_json(checked), os.fspath(checked)
    return (checked.to_dict() if isinstance(checked, Result) else checked), name
