"""Find a pack's records by rule id, formula name or clause."""

from __future__ import annotations

import re
from contextlib import suppress

from bazbin.engine.inventory import Entry, inventory_of
from bazbin.engine.pack import Pack
from bazbin.engine.records import Cited, name_of
from bazbin.errors import InputError, refusal, suggestion
from bazbin.model.spelling import plain


def about(pack: Pack, subject: str) -> tuple[list[Cited], list[Entry]]:
    """A clause brings its subclauses, and its entries in the book's inventory.

    Where no record cites the clause, those that compute it are found, or else one that is cited less deeply.
    """
    subject = plain(subject)
    entries = inventory_of(pack.edition).entries(subject)
    records: list[Cited] = [*pack.rules, *pack.conditions, *pack.formulas, *pack.manual]
    names = [name_of(record) for record in records]
    found = [record for record, name in zip(records, names, strict=True) if name and name.lower() == subject.lower()]
    found = found or [record for record in records if _within(record.clause, subject)]
    computing = {name for entry in entries for name in entry.by}
    found = found or [record for record, name in zip(records, names, strict=True) if name in computing]
    if not found:
        above = [record for record in records if _within(subject, record.clause)]
        deepest = max((len(record.clause) for record in above), default=0)
        found = [record for record in above if len(record.clause) == deepest]
    if not found and not entries:
        raise refusal(None, "pack.nothing_about", subject=subject, code=pack.id, hint=suggestion(subject, names))
    return found, entries


def about_either(pack: Pack, seismic: Pack | None, subject: str) -> tuple[Pack, list[Cited], list[Entry]]:
    """With the pack that speaks of it: the concrete code, or else its seismic code."""
    try:
        return pack, *about(pack, subject)
    except InputError:
        if seismic is None:
            raise
        with suppress(InputError):
            return seismic, *about(seismic, subject)
        raise


def _within(clause: str, parent: str) -> bool:
    return bool(parent) and bool(re.search(rf"(?:^|\s){re.escape(parent)}(?!\w)", clause, re.IGNORECASE))
