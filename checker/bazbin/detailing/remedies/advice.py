"""What to say of a failure that no change of bars mends. Nothing here has been re-checked."""

from __future__ import annotations

from bazbin.detailing.remedies.moves import SIZES, inputs_of
from bazbin.engine.findings import Finding
from bazbin.engine.pack import Chapter
from bazbin.messages import Message, entry, say
from bazbin.model.amounts import amount
from bazbin.model.analysis import AnalysisModel
from bazbin.model.joint import Joint
from bazbin.model.member import Member
from bazbin.model.modelled import differences, shown

_MATERIALS = {"fc", "fy", "fyt", "concrete", "aggregate"}
_BOUNDS = {">=": "remedy.at_least", "<=": "remedy.at_most"}


def advise(member: Member, chapter: Chapter, failure: Finding, *, tried: bool, obstacle: Finding | None) -> Message:
    require = failure.variant.require
    keys = inputs_of(chapter, chapter.reach(*require.names()))
    if isinstance(member, AnalysisModel):
        return say("remedy.model")
    if keys == ("modelled",):
        short = (one.key for one in differences(member) if one.drawn < one.modelled)
        values = (
            say("input.as_modelled", what=say(f"place.drawn_{key}"), value=shown(key, member.get(f"modelled.{key}")))
            for key in short
        )
        return say("input.match_model", wanted=tuple(values))
    if obstacle and obstacle.status == "unchecked":
        wanted = tuple(say(key) for gap in obstacle.wants if entry(key := f"missing.{gap.replace('.', '_')}"))
        # Advice that names no member is the same for many, and they share a line.
        where = say("remedy.this_member") if obstacle.member == member.id else obstacle.member
        return say("remedy.undecided", rule=obstacle.variant.title, member=where, wanted=wanted or say("remedy.data"))
    if obstacle and obstacle.member != member.id:
        return say("remedy.breaks", rule=obstacle.variant.title, member=obstacle.member)
    if obstacle and obstacle.rule != failure.rule:
        return say("remedy.breaks_own", rule=obstacle.variant.title)
    if set(keys) == {"required"}:
        return say("remedy.overstressed")
    if keys and set(keys) <= _MATERIALS:
        return _bound(chapter, failure) or say("remedy.materials")
    if isinstance(member, Joint):
        return say(_for_joint(keys))
    if "cover" in keys and not SIZES.intersection(keys):
        return say("remedy.more_cover")
    if tried and not _is_size(chapter, failure):
        return say("remedy.no_boundary" if _lacks_boundary(member, keys) else "remedy.grow")
    if keys == ("supports",):
        return say("remedy.supports")
    return _bound(chapter, failure) or (_resize(failure, keys) if SIZES.intersection(keys) else say("remedy.redesign"))


def _resize(failure: Finding, keys: tuple[str, ...]) -> Message:
    if SIZES.issuperset(keys) and failure.unit == "mm" and failure.value and failure.limit:
        return say("remedy.resize", value=failure.value, limit=failure.limit)
    return say("remedy.section")


def _for_joint(keys: tuple[str, ...]) -> str:
    if "column_ties" in keys:
        return "remedy.joint_ties"
    if "anchorage_length" in keys:
        return "remedy.joint_anchorage"
    if "beam_bars" in keys:
        return "remedy.joint_columns" if "column_bars" in keys else "remedy.joint_size"
    return "remedy.joint_hoops" if "hoops" in keys else "remedy.joint_depth"


def _lacks_boundary(member: Member, keys: tuple[str, ...]) -> bool:
    return member.get("boundary.length") == 0 and any(key.startswith("boundary.") for key in keys)


def _stated(chapter: Chapter, failure: Finding) -> str | None:
    """The key that the rule bounds directly, as in `b >= 250`."""
    require = failure.variant.require
    if require.op not in _BOUNDS or require.args[0].op != "name" or require.args[0].text in chapter.definitions:
        return None
    name = require.args[0].text
    return name if chapter.schema.facts[name].inputs == (name,) else None


def _is_size(chapter: Chapter, failure: Finding) -> bool:
    return _stated(chapter, failure) in SIZES


def _bound(chapter: Chapter, failure: Finding) -> Message | None:
    key = _stated(chapter, failure)
    if key is None or failure.limit is None or not entry(f"missing.{key}"):
        return None
    limit = amount(failure.limit, failure.unit)
    return say(_BOUNDS[failure.variant.require.op], what=say(f"missing.{key}"), limit=limit)
