"""The pages. They only show: every change goes through the JSON API."""

from __future__ import annotations

import re
from collections import Counter
from contextlib import suppress
from functools import partial
from typing import Annotated

from fastapi import APIRouter, Query, Request
from markupsafe import Markup
from starlette.responses import RedirectResponse, Response

from bazbin.engine.comments import VERDICTS, provision_id
from bazbin.errors import InputError
from bazbin.render import interaction, plan_marks, summary
from bazbin.render.audit import audit_context
from bazbin.render.document import environment
from bazbin.render.doubts import between_readings
from bazbin.render.drawings import section_drawing
from bazbin.render.office import MOST_SIGNATORIES
from bazbin.render.revisions import Revision
from bazbin.render.roster import natural
from bazbin.render.voice import Voice, today
from bazbin.web import changes, choosing, figures, office, rulebook, uploads
from bazbin.web.accounts import SHORTEST
from bazbin.web.browsing import STATUSES, Filter, findings_version, gravest_first
from bazbin.web.gate import SIGN_IN
from bazbin.web.history import read_history
from bazbin.web.refusals import Refusal
from bazbin.web.requests import TheCase, TheEditions, TheReviews, TheRound, language
from bazbin.web.signing_in import TheSessions, may_make_first
from bazbin.web.store import Choices
from bazbin.web.submissions import awaits_acceptance
from bazbin.web.templating import here, page, round_page
from bazbin.web.waiving import groups_of, version_of

router = APIRouter(include_in_schema=False)
ROUND = "/projects/{project}/{number}"
_ROWS = 100
_NAMES = 200  # characters for a list of members
_OWN_PATH = re.compile(r"/(?:[a-z][\x21-\x7e]*)?")  # never another site's address
_PRINT_STYLE = re.compile(r'(<\w+ [^<>]*?)style="[^"]*"')  # page breaks, which the page's policy would refuse


@router.get("/")
def home(request: Request, reviews: TheReviews) -> Response:
    cases, damaged = reviews.store.cases()
    return page(
        request, "home", cases=cases, damaged=damaged, outdated=reviews.outdated(cases), options=Choices(),
        has_example=uploads.EXAMPLE.is_dir(),
    )  # fmt: skip


@router.get("/rules")
def rules(request: Request, reviews: TheReviews, code: str = "", kind: str = "", search: str = "") -> Response:
    pack = reviews.shelf.chosen(code)
    return page(
        request, "rules", pack=pack, kind=kind, search=search,
        rules=[rulebook.entry(pack, rule) for rule in rulebook.matching(pack.rules, kind, search)],
        manual=rulebook.matching(pack.manual, kind, search),
    )  # fmt: skip


@router.get("/office")
def office_details(request: Request, reviews: TheReviews) -> Response:
    found = office.mendable(reviews.store)
    details = found or office.Details()
    return page(
        request, "office", office=details.office(), damaged=not found, revision=details.revision, roles=office.ROLES,
        most=MOST_SIGNATORIES,
    )  # fmt: skip


@router.get(SIGN_IN)
def sign_in(request: Request, sessions: TheSessions, wanted: Annotated[str, Query(alias="next")] = "/") -> Response:
    then = wanted if _OWN_PATH.fullmatch(wanted) else "/"
    return page(request, "sign-in", then=then) if sessions.accounts.listed() else RedirectResponse("/")


@router.get("/accounts")
def accounts(request: Request, sessions: TheSessions) -> Response:
    listed = list(sessions.accounts.listed().values())
    return page(request, "accounts", accounts=listed, may_make_first=may_make_first(request), shortest=SHORTEST)


@router.get("/history")
def office_history(request: Request, reviews: TheReviews, offset: Annotated[int, Query(ge=0)] = 0) -> Response:
    return page(request, "office-history", history=read_history(reviews.store, None), offset=offset, limit=_ROWS)


@router.get("/projects/{project}")
def latest(case: TheCase) -> Response:
    return RedirectResponse(f"/projects/{case.id}/{len(case.rounds)}")


@router.get(ROUND)
def verdict(request: Request, opened: TheRound) -> Response:
    browser = opened.browser
    result, names = browser.result, browser.roster.names
    with suppress(InputError):  # a folder that cannot be written can still be read
        opened.reviews.restate(opened.case, opened.round.number)  # the rules may have changed since
    failing = (own for own in browser.tallies if own.counts["fail"])
    notes = {"unread": result.project.unread, "skipped": result.project.skipped, "assumptions": result.assumptions}
    return round_page(
        request, opened, "verdict", browser=browser, result=result, verdict=summary.verdict(result),
        ductilities=summary.ductilities(result), member_counts=Counter(result.member_status.values()),
        failures=sorted(failing, key=lambda own: gravest_first(own.having("fail")[0])),
        unruled=names((member for member, own in result.by_member.items() if not own), _NAMES),
        doubts=len(between_readings(result)),
        checked_again=opened.reviews.first_checked_otherwise(opened.round, result),
        stale=[ruling for ruling in result.waivers if not ruling.applied],
        notes={title: [(words, names(own, _NAMES)) for words, own in listed] for title, listed in notes.items()},
        unaccepted=awaits_acceptance(result.project), lacks_bars=browser.lacks_bars,
        answered=len(result.manual) - len(result.remarks.awaiting(result.manual)),
    )  # fmt: skip


@router.get(f"{ROUND}/members")
def members(request: Request, opened: TheRound, wanted: Annotated[Filter, Query()]) -> Response:
    """With no storey chosen the list is of all, and the plan is of the storey with the gravest finding."""
    browser = opened.browser
    found, by_id = browser.matching(wanted), browser.result.project.by_id
    drawn = (by_id[finding.member].story for finding in found if by_id[finding.member].start)
    story = wanted.story or next(filter(None, drawn), None) or next(iter(browser.stories), "")
    narrowed = bool(wanted.model_dump(exclude_defaults=True, exclude={"story", "offset", "limit"}))
    shown = {finding.member for finding in found} if narrowed else None
    plan = figures.storey_plan(browser, story, shown, lambda name: here(request, member=name), Voice(language(request)))
    return round_page(
        request, opened, "members", browser=browser, wanted=wanted, statuses=STATUSES, story=story, plan=plan,
        legend=plan_marks.legend(), filtered=narrowed or wanted.story, total=len(found),
        findings=found[wanted.offset : wanted.offset + wanted.limit], axes=browser.result.project.axes, today=today(),
        groups={status: [f for f in found if f.status == status] for status in STATUSES[:2] if wanted.rule},
        seen=partial(findings_version, browser.result),
    )  # fmt: skip


@router.get(f"{ROUND}/member")
def member_panel(request: Request, opened: TheRound, member: str, remedies: bool = False) -> Response:
    """The remedies are slower, and so are asked for afterwards."""
    browser = opened.browser
    result = browser.result
    if not (own := result.project.by_id.get(member)):
        raise Refusal(404, "web.no_member", member=member)
    if remedies:
        return page(request, "remedies", remedies=opened.reviews.remedies(result, [member]))
    rulings = {one.waiver.rule: one for one in result.waivers if one.finding and one.waiver.member == member}
    findings = sorted(result.by_member[member], key=gravest_first)
    with opened.reviews.engine:
        clauses = [rulebook.worked(result.sheets[own.kind], one, rulings.get(one.rule)) for one in findings]
        diagram = interaction.member_diagram(browser.result, browser.roster, own)
    return round_page(
        request, opened, "member", member=own, status=result.member_status[member], clauses=clauses,
        drawing=section_drawing(own), diagram=diagram, today=today(), rulings=rulings, version_of=version_of,
        axes=result.project.axes, alike=Counter((f.rule, f.status) for f in result.findings if f.status != "pass"),
        comments=[one for one in result.remarks.open_comments if member in one.members],
        seen=partial(findings_version, result),
    )  # fmt: skip


@router.get(f"{ROUND}/changes")
def comparison(request: Request, opened: TheRound, show: str = "") -> Response:
    number, reviews = opened.round.number, opened.reviews
    if number == 1:
        return round_page(request, opened, "changes", comparison=None)
    found, new, old = reviews.comparison(opened.case, number), opened.browser, reviews.browser(opened.case, number - 1)
    show = show if show in found.changes else next((name for name, own in found.changes.items() if own), "fixed")
    changed = {what: [name for name, own in found.changed.items() if what in own] for what in ("data", "forces")}
    moved = {"vanished": old.roster.names(found.vanished, _NAMES), "added": new.roster.names(found.added, _NAMES)}
    moved |= {f"changed_{what}": new.roster.names(names, _NAMES) for what, names in changed.items()}
    return round_page(
        request, opened, "changes", comparison=found, result=new.result, show=show, limit=_ROWS, moved=moved,
        rows=changes.rows(found, show, old.result, new.result), remarks=Revision(found).remarks,
    )  # fmt: skip


@router.get(f"{ROUND}/waivers")
def waivers(request: Request, opened: TheRound) -> Response:
    result = opened.browser.result
    return round_page(request, opened, "waivers", groups=groups_of(result.waivers), axes=result.project.axes)


@router.get(f"{ROUND}/comments")
def comments(request: Request, opened: TheRound) -> Response:
    result = opened.browser.result
    manual = {provision_id(item): item for item in sorted(result.manual, key=lambda item: natural(item.clause))}
    answers = {one.provision: one for one in result.remarks.answers}
    return round_page(
        request, opened, "comments", remarks=result.remarks, manual=manual, answers=answers, verdicts=VERDICTS,
        strays=[one for one in result.remarks.unmet if one.provision not in manual], project=result.project,
    )  # fmt: skip


@router.get(f"{ROUND}/readings")
def readings(request: Request, opened: TheRound) -> Response:
    result, asked = opened.browser.result, choosing.standings(opened)
    return round_page(
        request, opened, "readings", standings=asked, pack=result.pack, unasked=choosing.unasked(result, asked)
    )


@router.get(f"{ROUND}/history")
def history(request: Request, opened: TheRound, offset: Annotated[int, Query(ge=0)] = 0) -> Response:
    found = read_history(opened.reviews.store, opened.case.id)
    return round_page(request, opened, "history", history=found, offset=offset, limit=_ROWS)


@router.get(f"{ROUND}/audit")
def audit(request: Request, opened: TheRound, editions: TheEditions) -> Response:
    packs, lang = opened.reviews.shelf.offered, language(request)
    to_code = editions.to_code or opened.browser.result.code
    earlier = next((pack.id for pack in packs if not pack.own and pack.id != opened.browser.result.pack.edition), "")
    chosen = {"from": editions.from_code or earlier, "to": to_code, "earthquake_level": editions.earthquake_level or ""}
    shown: dict[str, object] = {"report": None, "problems": ()}
    if editions.from_code:
        try:
            with opened.reviews.engine:
                context = audit_context(opened.audit(editions), (lang,))
                html = environment(lang).get_template("editions/audit.html").render(context, day=today(), office=None)
            shown["report"] = Markup(_PRINT_STYLE.sub(r"\1", html))
        except InputError as error:
            shown["problems"] = error.problems
    return round_page(request, opened, "audit", editions=chosen, **shown)


@router.get(f"{ROUND}/files")
def files(request: Request, opened: TheRound) -> Response:
    return round_page(request, opened, "files")
