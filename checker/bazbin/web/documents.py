"""The files that can be downloaded."""

from __future__ import annotations

import re
from dataclasses import replace
from threading import Lock
from urllib.parse import quote

from starlette.responses import Response

from bazbin.messages import Language, languages
from bazbin.render.audit import audit_html
from bazbin.render.findings_workbook import findings_workbook
from bazbin.render.notice import notice_docx, notice_html
from bazbin.render.output import json_bytes
from bazbin.render.pdf import PdfUnavailable, pdf_bytes
from bazbin.render.report import report_html
from bazbin.render.revisions import revision_html
from bazbin.render.schedule import schedule_bytes
from bazbin.render.workbooks.proposal import proposal_bytes
from bazbin.web.office import details
from bazbin.web.refusals import Refusal
from bazbin.web.requests import Editions, Opened

_TYPES = {
    "report": ("pdf", "html", "json"),
    "audit": ("pdf", "html", "json"),
    "notice": ("pdf", "html", "docx"),
    "comparison": ("pdf", "html"),
    "findings": ("xlsx",),
    "schedule": ("xlsx",),
    "proposal": ("xlsx",),
}
NAMES = [f"{subject}.{suffix}" for subject, suffixes in _TYPES.items() for suffix in suffixes]
_MEDIA = {
    "pdf": "application/pdf",
    "html": "text/html",
    "json": "application/json",
    "docx": "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
}
_printer = Lock()  # Pango's font map is not for two threads


def attachment(name: str, data: bytes, media: str | None = None) -> Response:
    name = _savable(name)
    headers = {"Content-Disposition": f"attachment; filename*=UTF-8''{quote(name, safe='')}"}
    return Response(data, media_type=media or _MEDIA[name.rpartition(".")[2]], headers=headers)


def _savable(name: str) -> str:
    return re.sub(r'[\\/:*?"<>|]', "-", name).replace("\u200c", " ")  # Chromium would make a ZWNJ an underscore


def file_name(opened: Opened, name: str) -> str:
    """A workbook to fill keeps one name, so that the filled copy replaces the one before it."""
    number = [] if name in ("schedule.xlsx", "proposal.xlsx") else [str(opened.round.number)]
    return _savable("-".join([opened.case.name[:60].lstrip("#~."), *number, name]))  # or it would be set aside


def document(opened: Opened, name: str, lang: str, full: bool, editions: Editions) -> Response:
    if name not in NAMES:
        raise Refusal(404, "web.no_page")
    subject, _, suffix = name.partition(".")
    langs = languages(lang)
    stem = file_name(opened, name).rpartition(".")[0]
    with opened.reviews.engine:
        content = _content(opened, subject, suffix, langs, full, editions)
    if suffix != "pdf":
        return attachment(f"{stem}.{suffix}", content)
    try:
        with _printer:
            return attachment(f"{stem}.pdf", pdf_bytes(content.decode()))
    except PdfUnavailable as missing:
        response = attachment(f"{stem}.html", content)
        response.headers["Bazbin-Advice"] = quote(missing.message.text(langs[0]))
        return response


def _content(
    opened: Opened, subject: str, suffix: str, langs: tuple[Language, ...], full: bool, editions: Editions
) -> bytes:
    """HTML for a PDF."""
    if suffix == "json":
        return json_bytes((opened.audit(editions) if subject == "audit" else opened.browser.result).to_dict())
    if subject == "proposal":
        return opened.reviews.proposal(opened.case, opened.round.number, langs[0])
    if subject == "schedule":
        project = opened.reviews.project(opened.case, opened.round.number)
        return proposal_bytes(project, langs[0], None) if project.proposed else schedule_bytes(project, langs[0])
    office = details(opened.reviews.store).office(opened.case.file_number)
    if subject == "audit":
        return audit_html(opened.audit(editions), langs, full=full, office=office).encode()
    if subject == "comparison":
        comparison = opened.reviews.comparison(opened.case, opened.round.number)
        return revision_html(comparison, langs, full=full, office=office).encode()
    result = opened.browser.result
    # Documents bear the project's name, and not that of its first file.
    settings = result.project.settings.model_copy(update={"name": opened.case.name})
    result = replace(result, project=replace(result.project, settings=settings))
    if subject == "findings":
        return findings_workbook(result, langs[0], office)
    if subject == "notice":
        return notice_docx(result, langs, office) if suffix == "docx" else notice_html(result, langs, office).encode()
    return report_html(result, langs, full=full, office=office).encode()
