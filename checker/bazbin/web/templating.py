"""The pages of reports/web/pages, with the reports' own filters and macros."""

from __future__ import annotations

from functools import cache
from urllib.parse import urlencode

from fastapi import Request
from jinja2 import Environment, FileSystemLoader
from starlette.responses import HTMLResponse

from bazbin.messages import Language
from bazbin.model.analysis import USES
from bazbin.model.site import SOILS, SYSTEMS
from bazbin.readers.folders import TYPES, ZIP
from bazbin.render.document import environment
from bazbin.render.voice import Voice
from bazbin.resources import REPORTS
from bazbin.web.refusals import shown
from bazbin.web.requests import LANGUAGE_COOKIE, Opened, language

_YEAR = 365 * 86400
SITE_OPTIONS = {
    "zone": ("1", "2", "3", "4"), "soil": SOILS, "importance": ("0.8", "1.0", "1.2", "1.4"), "system": SYSTEMS,
    "use": [use for use in USES if use not in ("stair", "roof")],
}  # fmt: skip


@cache
def _environment(lang: Language) -> Environment:
    return environment(lang).overlay(loader=FileSystemLoader([REPORTS / "web" / "pages", REPORTS / "templates"]))


def here(request: Request, **changes: object) -> str:
    """This page with other values in its query; None takes one out."""
    query = {**request.query_params, "lang": None, **changes}
    return "?" + urlencode({key: value for key, value in query.items() if value not in (None, "")})


def page(request: Request, name: str, status_code: int = 200, /, **context: object) -> HTMLResponse:
    lang = language(request)
    html = _environment(lang).get_template(f"{name}.html").render(
        context, request=request, voice=Voice(lang), other=Voice("en" if lang == "fa" else "fa"),
        types=(*TYPES, ZIP), visitor=request.state.visitor, shown=shown, site_options=SITE_OPTIONS,
        shelf=request.app.state.reviews.shelf, here=lambda **changes: here(request, **changes),
    )  # fmt: skip
    response = HTMLResponse(html, status_code)
    if request.state.visitor.login:  # or Back would show it after signing out
        response.headers["Cache-Control"] = "no-store"
    if request.query_params.get("lang") == lang:
        response.set_cookie(LANGUAGE_COOKIE, lang, _YEAR, httponly=True)
    return response


def round_page(request: Request, opened: Opened, name: str, /, **context: object) -> HTMLResponse:
    case, number = opened.case, opened.round.number
    api = f"/api/projects/{case.id}/rounds/{number}"

    def document(file: str, lang: str = language(request)) -> str:
        return f"{api}/documents/{file}?lang={lang}"

    base = f"/projects/{case.id}/{number}"
    editable = opened.visitor.may_change and number == len(case.rounds)
    return page(
        request, name, case=case, round=opened.round, tab=name, base=base, api=api, document=document,
        editable=editable, revision=case.revision, **context,
    )  # fmt: skip
