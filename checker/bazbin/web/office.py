"""The office's details: how they are kept, and the API's routes for them."""

from __future__ import annotations

from base64 import b64decode, b64encode
from itertools import zip_longest
from typing import Annotated

from fastapi import APIRouter, File, Form, UploadFile

from bazbin.errors import InputError, Origin, refusal
from bazbin.messages import LANGUAGES, say
from bazbin.render.office import MOST_LOGO_BYTES, Office, Signatory
from bazbin.web.history import recorded
from bazbin.web.refusals import Refusal
from bazbin.web.requests import TheReviews, TheVisitor
from bazbin.web.store import Store, Stored

router = APIRouter(prefix="/api/office")
_FILE = "letterhead.json"
ROLES = ("designer", "reviewer")  # printed in the language of the page
Texts = Annotated[list[str] | None, Form()]


class Details(Stored):
    name: str = ""
    logo: str | None = None  # in base64, so that one save holds all
    signatories: list[Signatory] = []
    revision: int = 0

    def office(self, file_number: str = "") -> Office:
        logo = b64decode(self.logo) if self.logo else None
        return Office(self.name, logo, file_number, tuple(self.signatories))


def details(store: Store) -> Details:
    try:
        found = store.read(store.root / _FILE, Details) or Details()
        found.office()
    except (InputError, ValueError) as error:
        if isinstance(error, InputError) and error.problems[0].cause.key == "web.disk":
            raise
        raise refusal(Origin(_FILE), "web.damaged_office") from None
    return found


def mendable(store: Store) -> Details | None:
    """None where the file is damaged, and a save will replace it."""
    try:
        return details(store)
    except InputError as error:
        if error.problems[0].cause.key != "web.damaged_office":
            raise
        return None


def _role(typed: str) -> str:
    named = {say(f"document.{role}").text(lang): role for role in ROLES for lang in LANGUAGES}
    return named.get(typed.strip(), typed) or "reviewer"


@router.get("")
def get_office(reviews: TheReviews) -> Details:
    return details(reviews.store)


@router.put("")
def set_office(
    reviews: TheReviews,
    visitor: TheVisitor,
    name: Annotated[str, Form()] = "",
    logo: Annotated[UploadFile | None, File()] = None,
    remove_logo: Annotated[bool, Form()] = False,
    signatory_role: Texts = None,
    signatory_name: Texts = None,
    signatory_licence: Texts = None,
) -> Details:
    """The logo stays unless it is replaced or removed. Each signatory's field is repeated, once for each of them."""
    store = reviews.store
    rows = zip_longest(signatory_role or (), signatory_name or (), signatory_licence or (), fillvalue="")
    people = [Signatory(*(text.strip() for text in (_role(row[0]), *row[1:]))) for row in rows if any(row)]
    changes: dict[str, object] = {"name": name.strip(), "signatories": people}
    if logo or remove_logo:
        changes["logo"] = b64encode(logo.file.read(MOST_LOGO_BYTES + 1)).decode() if logo else None
    with recorded(store, None, store.root / _FILE, visitor) as note:
        before = mendable(store) or Details()
        if visitor.revision not in (None, before.revision):
            raise Refusal(409, "web.changed_meanwhile")
        changed = before.model_copy(update=changes | {"revision": before.revision + 1})
        changed.office()  # refuses what a page has no room for
        store.write(store.root / _FILE, changed)
        note("office_changed", office=changed.name, signatories=people)
    return changed
