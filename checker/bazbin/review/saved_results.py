"""The JSON of `bazbin check`, read back. Only what a comparison needs is required, so that any release's will do."""

from __future__ import annotations

import json
import os
from pathlib import Path
from typing import Annotated, Any, Literal, NotRequired

from pydantic import BaseModel, ConfigDict, Field
from typing_extensions import TypedDict

from bazbin.engine.comments import Verdict
from bazbin.engine.findings import MemberStatus, Status
from bazbin.engine.result import FORMAT
from bazbin.errors import Origin, refusal
from bazbin.readers.small_files import read_text, validated

_MOST_BYTES = 1_000_000_000
_Number = Annotated[float, Field(allow_inf_nan=False)]
_Text = Annotated[str, Field(max_length=10_000)]


class SavedMember(TypedDict):
    id: _Text
    kind: NotRequired[_Text]
    story: NotRequired[_Text | None]
    axes: NotRequired[_Text | None]
    status: NotRequired[MemberStatus]
    fingerprint: NotRequired[_Text]
    forces_fingerprint: NotRequired[_Text]


class SavedFinding(TypedDict):
    member: _Text
    rule: _Text
    status: Status
    clause: NotRequired[_Text]
    evidence: NotRequired[Literal["text", "secondary", "recalled"]]
    value: NotRequired[_Number | None]
    limit: NotRequired[_Number | None]
    unit: NotRequired[_Text | None]
    ratio: NotRequired[_Number | None]
    where: NotRequired[_Text | None]
    missing: NotRequired[list[_Text] | None]


class SavedWaiver(TypedDict):
    member: _Text
    rule: _Text
    reason: _Text
    name: _Text
    date: Annotated[str, Field(pattern=r"^[0-9]{4}-[0-9]{2}-[0-9]{2}$")]
    state: _Text
    was: NotRequired[Status | None]


class _Reply(TypedDict):
    text: _Text
    name: _Text


class SavedComment(TypedDict):
    id: int
    text: _Text
    name: _Text
    clause: _Text
    members: list[_Text]
    reply: _Reply | None
    closed: _Reply | None


class SavedAnswer(TypedDict):
    provision: _Text
    answer: Verdict
    text: _Text
    name: _Text
    clause: _Text
    title: dict[Literal["en", "fa"], _Text] | None
    reply: _Reply | None
    lapsed: bool


class _Reading(TypedDict):
    question: _Text
    reading: int
    applied: bool


class _Input(TypedDict):
    file: _Text
    sha256: _Text


class _Layer(TypedDict):
    extends: NotRequired[_Text | None]


class _Proposal(TypedDict):
    members: dict[str, Any]


class SavedResult(BaseModel):
    model_config = ConfigDict(defer_build=True)

    code: _Text
    members: list[SavedMember]
    findings: list[SavedFinding]
    name: _Text | None = None
    status: MemberStatus | None = None
    pack_sha256: _Text | None = None
    combinations: _Text | None = None
    forces_from: Literal["given", "analysis", "both", "none"] | None = None
    inputs: list[_Input] = []
    waivers: list[SavedWaiver] = []
    comments: list[SavedComment] = []
    answers: list[SavedAnswer] = []
    readings: list[_Reading] = []
    unread: list[Any] = []
    own_packs: list[_Layer] = []
    proposal: _Proposal | None = None


def read_json(path: str | os.PathLike[str]) -> Any:
    try:
        return json.loads(read_text(Path(path), _MOST_BYTES))
    except json.JSONDecodeError as error:
        raise refusal(Origin(str(path), error.lineno), "revisions.not_json", cause=error.msg) from None
    except (RecursionError, ValueError):
        raise refusal(Origin(str(path)), "revisions.not_a_result") from None


def saved_result(data: Any, file: str) -> SavedResult:
    origin = Origin(file)
    if not isinstance(data, dict) or not {"code", "members", "findings"} <= data.keys():
        raise refusal(origin, "revisions.not_a_result")
    if data.get("format", FORMAT) != FORMAT:
        raise refusal(origin, "revisions.other_format", format=str(data["format"])[:20])
    saved = validated(SavedResult, data, file)
    rules: dict[str, set[str]] = {}
    for member in saved.members:
        if member["id"] in rules:
            raise refusal(origin, "revisions.twice", name=member["id"])
        rules[member["id"]] = set()
    for finding in saved.findings:
        if (seen := rules.get(finding["member"])) is None:
            raise refusal(origin, "revisions.stray", member=finding["member"])
        if finding["rule"] in seen:
            raise refusal(origin, "revisions.twice", name=f"{finding['member']} {finding['rule']}")
        seen.add(finding["rule"])
    return saved
