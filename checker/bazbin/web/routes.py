"""The JSON API. Its routes and keys are permanent; docs/web.md lists them.

Routes are plain functions, which FastAPI runs in threads, so that none holds up the event loop.
"""

from __future__ import annotations

from dataclasses import replace
from typing import Annotated, Any, Literal

from fastapi import APIRouter, Depends, File, Form, Path, Query, Request, UploadFile
from pydantic import BaseModel, ConfigDict, Field
from starlette.responses import Response

from bazbin import api
from bazbin.engine.result import finding_dict
from bazbin.messages import Language
from bazbin.model.project import Project, Settings
from bazbin.readers.files import Upload
from bazbin.readers.small_files import validated
from bazbin.render.output import json_bytes
from bazbin.render.schedule import schedule_bytes
from bazbin.web import documents, uploads
from bazbin.web.browsing import Filter, findings_version
from bazbin.web.history import read_history, recorded
from bazbin.web.jobs import Job, Jobs
from bazbin.web.refusals import Refusal
from bazbin.web.requests import TheCase, TheEditions, TheReviews, TheRound, TheVisitor
from bazbin.web.store import AnalysisChoice, Case, Level, new_case
from bazbin.web.submissions import Submission, awaits_acceptance

router = APIRouter(prefix="/api")
ROUND = "/projects/{project}/rounds/{number}"
Json = dict[str, Any]


Text = Annotated[str | None, Form(max_length=60)]


async def _submission(
    request: Request,
    files: Annotated[list[UploadFile] | None, File()] = None,
    remove: Annotated[list[str] | None, Form()] = None,
    code: Annotated[str | None, Form()] = None,
    ductility: Annotated[Level | None, Form()] = None,
    trust_model_ties: Annotated[bool, Form()] = False,
    prefer_last: Annotated[bool, Form()] = False,
    analysis: Annotated[AnalysisChoice, Form()] = "auto",
    accept_proposal: Annotated[bool, Form()] = False,
    seismic_code: Text = None,
    site_zone: Text = None,
    site_soil: Text = None,
    site_importance: Text = None,
    site_Ss: Text = None,
    site_S1: Text = None,
    system_x: Text = None,
    system_y: Text = None,
    system_infill: Text = None,
    model_use: Text = None,
    model_live_reduced: Text = None,
    model_light_partitions: Text = None,
) -> Submission:
    found: dict[str, Upload] = {}
    for file in files or ():
        name = uploads.plain_name(file.filename or "")
        if name.casefold() in found:
            raise Refusal(422, "web.same_name", name=name)
        found[name.casefold()] = Upload(name, await file.read())
    site = {"zone": site_zone, "soil": site_soil, "importance": site_importance, "Ss": site_Ss, "S1": site_S1}
    system = {"x": system_x, "y": system_y, "infill": system_infill}
    validated(Settings, {"site": site, "system": system}, None)
    model = {"use": model_use, "live_reduced": model_live_reduced, "light_partitions": model_light_partitions}
    choices = {
        "code": code,
        "ductility": ductility,
        "trust_model_ties": trust_model_ties,
        "prefer_last": prefer_last,
        "analysis": analysis,
        "accept_proposal": accept_proposal,
        "seismic_code": seismic_code,
        **{f"site.{key}": value for key, value in site.items()},
        **{f"system.{key}": value for key, value in system.items()},
        **{f"model.{key}": value for key, value in model.items()},
    }
    form = await request.form()  # an empty field clears a choice, and an absent one keeps it
    stated = {key: value for key, value in choices.items() if key.replace(".", "_") in form}
    return Submission(list(found.values()), stated, remove or ())


TheSubmission = Annotated[Submission, Depends(_submission)]


def _jobs(request: Request) -> Jobs:
    return request.app.state.jobs


TheJobs = Annotated[Jobs, Depends(_jobs)]


class Naming(BaseModel):
    model_config = ConfigDict(extra="forbid", str_strip_whitespace=True)

    name: str | None = Field(None, min_length=1, max_length=200)
    file_number: str | None = Field(None, max_length=60)


class FindingsQuery(Filter):
    member: str = Field("", description="A member's whole id")
    remedies: bool = Field(False, description="Seek a remedy for each failure returned; this takes longer")


@router.get("/projects")
def list_projects(reviews: TheReviews) -> Json:
    cases, damaged = reviews.store.cases()
    return {"projects": cases, "damaged": damaged, "outdated": reviews.outdated(cases)}


@router.post("/projects", status_code=202)
def create_project(
    reviews: TheReviews,
    jobs: TheJobs,
    sent: TheSubmission,
    visitor: TheVisitor,
    name: Annotated[str, Form(max_length=200)] = "",
    file_number: Annotated[str, Form(max_length=60)] = "",
    example: Annotated[bool, Form()] = False,
) -> Json:
    """Returns the job that checks the first round."""
    case = new_case(name.strip(), file_number.strip())
    first = replace(sent, files=uploads.example()) if example else sent
    return jobs.start(lambda job: reviews.submit(job, case, first, visitor)).to_dict()


@router.get("/projects/{project}")
def get_project(case: TheCase) -> Case:
    return case


@router.patch("/projects/{project}")
def rename_project(case: TheCase, naming: Naming, reviews: TheReviews, visitor: TheVisitor) -> Case:
    store = reviews.store
    with recorded(store, case.id, store.folder(case.id) / "project.json", visitor) as note:
        case = reviews.current(case, visitor)
        case = case.model_copy(update=naming.model_dump(exclude_none=True) | {"revision": case.revision + 1})
        store.save(case)
        note("renamed", project=case.name, file_number=case.file_number)
    return case


@router.delete("/projects/{project}", status_code=204)
def discard_project(case: TheCase, reviews: TheReviews, visitor: TheVisitor) -> None:
    """Moves it to trash/ in the data folder, with its history. The office's history says who did."""
    with reviews.store.lock:
        case = reviews.current(case, visitor)
        with recorded(reviews.store, None, None, visitor) as note:  # first, since nothing would undo it
            note("project_removed", project=case.name, folder=case.id)
        reviews.store.discard(case.id)


@router.post("/projects/{project}/rounds", status_code=202)
def add_round(case: TheCase, reviews: TheReviews, jobs: TheJobs, sent: TheSubmission, visitor: TheVisitor) -> Json:
    """The last round's files and choices stay, but for those replaced or removed. Returns the job that checks it."""
    _require_files(reviews.current(case, visitor), sent)
    return jobs.start(lambda job: reviews.submit(job, case, sent, visitor)).to_dict()


@router.post(f"{ROUND}/files", status_code=202)
def add_to_round(opened: TheRound, jobs: TheJobs, sent: TheSubmission) -> Json:
    """The same, but within the latest round: for more of one submission."""
    reviews, number = opened.reviews, opened.round.number
    _require_files(reviews.current(opened.case, opened.visitor, number), sent)
    return jobs.start(lambda job: reviews.submit(job, opened.case, sent, opened.visitor, number)).to_dict()


@router.post(f"{ROUND}/proposal", status_code=202)
def accept_proposal(opened: TheRound, jobs: TheJobs, lang: Language = "en") -> Json:
    """Accepts the bars of a proposed workbook among the round's files; else proposes them, and adds that workbook."""
    reviews, case, number = opened.reviews, opened.case, opened.round.number
    visitor = opened.visitor._replace(revision=reviews.current(case, opened.visitor, number).revision)

    def work(job: Job) -> None:
        files = []
        if not awaits_acceptance(reviews.project(case, number)):
            book = reviews.proposal(case, number, lang, job)
            files.append(Upload(documents.file_name(opened, "proposal.xlsx"), book))
        reviews.submit(job, case, Submission(files, {"accept_proposal": True}), visitor, number)

    return jobs.start(work).to_dict()


def _require_files(case: Case, sent: Submission) -> None:
    if unknown := {name.casefold() for name in sent.remove} - {file.name.casefold() for file in case.rounds[-1].files}:
        raise Refusal(422, "web.no_file", name=min(unknown))


@router.get("/projects/{project}/history")
def project_history(case: TheCase, reviews: TheReviews) -> Json:
    """The earliest first. No route changes it."""
    return read_history(reviews.store, case.id)._asdict()


@router.get("/history")
def office_history(reviews: TheReviews) -> Json:
    """Of accounts, the office's details and readings, and removed projects."""
    return read_history(reviews.store, None)._asdict()


@router.get("/jobs/{job}")
def get_job(job: str, jobs: TheJobs) -> Json:
    return jobs.get(job).to_dict()


@router.get(ROUND)
def get_round(opened: TheRound) -> Json:
    """The JSON of `bazbin check`, with counts in place of the findings."""
    result = opened.browser.result
    return {key: value for key, value in result.outline().items() if key != "findings"} | {"counts": result.counts}


@router.get(f"{ROUND}/findings")
def list_findings(opened: TheRound, wanted: Annotated[FindingsQuery, Query()]) -> Json:
    """The gravest first."""
    browser = opened.browser
    found = [finding for finding in browser.matching(wanted) if wanted.member in ("", finding.member)]
    page = found[wanted.offset : wanted.offset + wanted.limit]
    failing = dict.fromkeys(finding.member for finding in page if finding.status == "fail")
    remedies = opened.reviews.remedies(browser.result, failing) if wanted.remedies else {}
    mended = {key: remedy.to_dict() for key, remedy in remedies.items()}
    listed = [finding_dict(one, one.where) | mended.get((one.member, one.rule), {}) for one in page]
    version = {"version": findings_version(browser.result, wanted.rule)} if wanted.rule else {}
    return {"total": len(found), "findings": listed, **version}


@router.get(f"{ROUND}/comparison")
def compare_with_previous(opened: TheRound) -> Response:
    """The JSON of `bazbin compare`, against the round before."""
    comparison = opened.reviews.comparison(opened.case, opened.round.number)
    return Response(json_bytes(comparison.to_dict()), media_type="application/json")


@router.get(ROUND + "/documents/{name}")
def get_document(
    opened: TheRound,
    name: Annotated[str, Path(description=", ".join(documents.NAMES))],
    editions: TheEditions,
    lang: Literal["fa", "en", "both"] = "en",
    full: bool = False,
) -> Response:
    """Where Pango is missing a PDF comes as HTML, with advice in the header Bazbin-Advice."""
    return documents.document(opened, name, lang, full, editions)


@router.get(ROUND + "/files/{position}")
def get_file(opened: TheRound, position: int) -> Response:
    """As it was uploaded. The round's first file is 1."""
    if not 1 <= position <= len(opened.round.files):
        raise Refusal(404, "web.no_page")
    upload = opened.reviews.store.upload(opened.case.id, opened.round.files[position - 1])
    return documents.attachment(upload.name, upload.data, "application/octet-stream")


@router.get("/schedule.xlsx")
def blank_schedule(lang: Language = "en") -> Response:
    return documents.attachment("bars.xlsx", schedule_bytes(Project(Settings(), ()), lang))


@router.get("/rules")
def list_rules(reviews: TheReviews, code: str = "") -> Json:
    """The JSON of `bazbin rules`."""
    with reviews.engine:
        return api.list_rules(code or None, rules=reviews.shelf.folders([code] if code else None))
