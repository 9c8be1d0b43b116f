"""One submission against the one before it. Only a failure that was checked again, and passed, is fixed."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Literal, NamedTuple, get_args

from bazbin.engine.findings import MemberStatus
from bazbin.messages import Message, say
from bazbin.review.saved_results import (
    SavedAnswer,
    SavedComment,
    SavedFinding,
    SavedMember,
    SavedResult,
    SavedWaiver,
    saved_result,
)

FORMAT = 1
CATEGORIES = ("newly_failing", "still_failing", "no_longer_checked", "waived", "fixed", "now_checked")
_PRINTS = {"fingerprint": "data", "forces_fingerprint": "forces"}
Key = tuple[str, str]  # member and rule


class Change(NamedTuple):
    member: str
    rule: str
    old: SavedFinding | None
    new: SavedFinding | None
    why: str | None  # what a reviewer should know of it: a key of messages/revisions.yaml, after `why_`
    was_failing: bool

    @property
    def latest(self) -> SavedFinding:
        finding = self.new or self.old
        assert finding
        return finding


RemarkState = Literal["dropped", "new", "open", "settled"]


class RemarkChange(NamedTuple):
    """A comment, or a provision that the reviewer found not met, as it last stood."""

    state: RemarkState
    comment: SavedComment | None
    answer: SavedAnswer | None


@dataclass(eq=False, repr=False)
class Comparison:
    old: SavedResult
    new: SavedResult
    names: tuple[str, str] = ("old", "new")

    @cached_property
    def changes(self) -> dict[str, list[Change]]:
        """By category, each of CATEGORIES in turn."""
        found: dict[str, list[Change]] = {category: [] for category in CATEGORIES}
        before, after = self._findings
        for key in after | before:
            old, new = before.get(key), after.get(key)
            if old and new and old["status"] == new["status"] == "pass":
                continue
            was = _status(old, self._waivers[0].get(key))
            if category := _category(was, new, gone=key[0] not in self._members[1]):
                found[category].append(Change(*key, old, new, self._why(category, key, old, new), was == "fail"))
        found["no_longer_checked"].sort(key=lambda change: not change.was_failing)
        return found

    @property
    def counts(self) -> dict[str, int]:
        return {category: len(own) for category, own in self.changes.items()}

    @cached_property
    def remarks(self) -> list[RemarkChange]:
        """Those that were outstanding on either side. Only the reviewer's word settles one, and never its absence."""
        sides = self.old, self.new
        comments = [{(one["id"], one["text"]): one for one in side.comments} for side in sides]
        answers = [{one["provision"]: one for one in side.answers} for side in sides]
        found = []
        for key, comment in (comments[0] | comments[1]).items():
            if state := _remark_state(*(not side[key]["closed"] if key in side else None for side in comments)):
                found.append(RemarkChange(state, comment, None))
        for name, answer in (answers[0] | answers[1]).items():
            if state := _remark_state(*(_is_unmet(side.get(name)) for side in answers)):
                found.append(RemarkChange(state, None, answer))
        return sorted(found, key=lambda one: get_args(RemarkState).index(one.state))

    @cached_property
    def vanished(self) -> list[str]:
        return [name for name in self._members[0] if name not in self._members[1]]

    @cached_property
    def added(self) -> list[str]:
        return [name for name in self._members[1] if name not in self._members[0]]

    @cached_property
    def changed(self) -> dict[str, tuple[str, ...]]:
        """What changed in each member: its `data`, its `forces`, or only its `results`, as far as can be seen."""
        before, after = self._findings
        moved = {key[0] for key in after | before if _moved(before.get(key), after.get(key))}
        # Forces that we work out where there were none are no change of the designer's.
        prints = {
            key: word for key, word in _PRINTS.items() if word != "forces" or {*self._sources} != {"none", "analysis"}
        }
        found = {}
        for name, new in self._members[1].items():
            if old := self._members[0].get(name):
                what = tuple(word for key, word in prints.items() if self._sealed and old.get(key) != new.get(key))
                if what or (name in moved and not self._sealed):
                    found[name] = what or ("results",)
        return found

    @property
    def unfixed_unchecked(self) -> int:
        """Failures that went away without being shown to pass."""
        return sum(change.was_failing for change in self.changes["no_longer_checked"])

    @cached_property
    def status(self) -> MemberStatus:
        """That of the new check, except that it is no pass while an old failure is unaccounted for."""
        statuses = {finding["status"] for finding in self.new.findings}
        if "fail" in statuses:
            return "fail"
        unsettled = any(member.get("status", "pass") != "pass" for member in self.new.members) or self.new.unread
        disputed = any(one.state != "settled" for one in self.remarks)
        if "unchecked" in statuses or not statuses or unsettled or disputed or self.unfixed_unchecked:
            return "incomplete"
        return self.new.status or "pass"

    @cached_property
    def warnings(self) -> list[Message]:
        """Reasons why a difference may not be the designer's doing."""
        return list(self._warnings())

    def waiver(self, change: Change) -> SavedWaiver | None:
        return self._waivers[1].get((change.member, change.rule))

    def to_dict(self) -> dict[str, Any]:
        """The JSON of `bazbin compare`."""
        old, new = (
            side.model_dump(include={"code", "status", "pack_sha256", "inputs"}) for side in (self.old, self.new)
        )
        return {
            "format": FORMAT,
            "status": self.status,
            "old": old,
            "new": new,
            "warnings": [
                {"id": w.key.rpartition(".")[2], "en": w.text("en"), "fa": w.text("fa")} for w in self.warnings
            ],
            "counts": self.counts,
            **{category: [change._asdict() for change in own] for category, own in self.changes.items()},
            "remarks": [one._asdict() for one in self.remarks],
            "members": {
                "vanished": self.vanished,
                "new": self.added,
                "changed": [{"id": name, "what": list(what)} for name, what in self.changed.items()],
            },
        }

    def __repr__(self) -> str:
        return f"<Comparison {self.status}: {self.counts}>"

    @cached_property
    def _members(self) -> list[dict[str, SavedMember]]:
        return [{member["id"]: member for member in side.members} for side in (self.old, self.new)]

    @cached_property
    def _findings(self) -> list[dict[Key, SavedFinding]]:
        return [{(f["member"], f["rule"]): f for f in side.findings} for side in (self.old, self.new)]

    @cached_property
    def _waivers(self) -> list[dict[Key, SavedWaiver]]:
        sides = self.old.waivers, self.new.waivers
        return [{(w["member"], w["rule"]): w for w in side if w["state"] == "applied"} for side in sides]

    @cached_property
    def _sources(self) -> list[str]:
        """Of the forces. A result that does not say is from before models were analysed."""
        return [
            side.forces_from or ("none" if side.combinations == "none" else "given") for side in (self.old, self.new)
        ]

    @cached_property
    def _sealed(self) -> bool:
        return all("fingerprint" in member for side in (self.old, self.new) for member in side.members)

    def _why(self, category: str, key: Key, old: SavedFinding | None, new: SavedFinding | None) -> str | None:
        if new is None:
            return "rule_gone" if key[0] in self._members[1] else "member_gone"
        if category == "no_longer_checked":
            return "unchecked"
        if old is None:
            return "new_rule" if key[0] in self._members[0] else "new_member"
        if new["status"] == "fail" and old["status"] != "fail":
            return f"was_{old['status']}"
        if category != "fixed":
            return None
        if old.get("clause") != new.get("clause") or self.old.code != self.new.code:
            return "other_clause"
        what = self.changed.get(key[0], ())
        return None if not self._sealed or "data" in what else "forces_only" if what else "untouched"

    def _warnings(self) -> Iterator[Message]:
        old, new = self.old, self.new
        if new.proposal:  # what it shows as fixed is not yet so in the drawings
            yield say("proposal.accepted", count=len(new.proposal["members"]))
        if old.code != new.code:
            yield say("revisions.other_code", old=old.code, new=new.code)
        elif old.pack_sha256 and new.pack_sha256 and old.pack_sha256 != new.pack_sha256:
            yield say("revisions.other_pack", code=new.code)
        chosen = [{(r["question"], r["reading"]) for r in side.readings if r["applied"]} for side in (old, new)]
        if chosen[0] != chosen[1]:
            yield say("readings.differ")
        if dropped := sum(one.state == "dropped" for one in self.remarks):
            yield say("comments.dropped", count=dropped)
        if {old.combinations, new.combinations} == {"given", "built"}:
            yield say("revisions.other_combinations")
        if len({*self._sources}) > 1 and not {"analysis", "both"}.isdisjoint(self._sources):
            before, after = (say(f"analysed.source_{source}") for source in self._sources)
            yield say("analysed.other_source", old=before, new=after)
        if old.members and len(self.vanished) == len(old.members):
            yield say("revisions.other_building")
        if new.unread:
            yield say("revisions.unread")
        if not self._sealed:
            yield say("revisions.no_fingerprints")


def compare_results(
    old: Mapping[str, Any], new: Mapping[str, Any], names: tuple[str, str] = ("old", "new")
) -> Comparison:
    """Two JSON documents of `bazbin check`. `names` stand for them in errors and reports."""
    return Comparison(saved_result(old, names[0]), saved_result(new, names[1]), names)


def _is_unmet(answer: SavedAnswer | None) -> bool | None:
    """A yes that was given on another design settles nothing."""
    return None if answer is None or answer["lapsed"] else answer["answer"] == "no"


def _remark_state(was_open: bool | None, is_open: bool | None) -> RemarkState | None:
    """None stands for a side that lacks it."""
    if is_open:
        return "open" if was_open else "new"
    return None if not was_open else "dropped" if is_open is None else "settled"


def _status(finding: SavedFinding | None, waiver: SavedWaiver | None) -> str | None:
    """As it was before any waiver."""
    if finding and finding["status"] == "waived":
        return (waiver and waiver.get("was")) or "fail"
    return finding["status"] if finding else None


def _category(was: str | None, new: SavedFinding | None, *, gone: bool) -> str | None:
    now = new["status"] if new else None
    if now == "waived":
        return "waived"
    if now == "fail":
        return "still_failing" if was == "fail" else "newly_failing"
    if now == "pass":
        return "fixed" if was == "fail" else "now_checked" if was == "unchecked" else None
    # A member that vanished is listed once, and not again for each check that it passed.
    return "no_longer_checked" if was == "fail" or (was == "pass" and not gone) else None


def _moved(old: SavedFinding | None, new: SavedFinding | None) -> bool:
    if old is None or new is None:
        return True
    return any(f"{old.get(key) or 0:.6g}" != f"{new.get(key) or 0:.6g}" for key in ("value", "limit", "ratio"))
