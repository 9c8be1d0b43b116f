"""A change in the words of a drawing."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator
from typing import Any

from bazbin.detailing.remedies.edits import Edits, value_at
from bazbin.messages import Message, say
from bazbin.model.bars import Bars, Group, Spaced
from bazbin.model.beam import FACES, PLACES
from bazbin.model.callouts import callout, spelt_out
from bazbin.model.member import Member
from bazbin.model.mesh import Layer

_PAIRS = (("end", "mid"), ("x", "y"))  # the same change to both is said once


def describe(member: Member, edits: Edits) -> Message:
    first, *others = _phrases(member, edits)
    for other in others:
        first = say("remedy.and", first=first, second=other)
    return first


def _phrases(member: Member, edits: Edits) -> Iterator[Message]:
    rest = dict(edits)
    for face in FACES:
        yield from _run_phrases(member, face, {p: rest.pop(k) for p in PLACES if (k := f"{face}.{p}") in rest})
    said: dict[str, list[tuple[str, Message]]] = defaultdict(list)
    for key, new in rest.items():
        said[key.rpartition(".")[0]].append((key, _phrase(key, value_at(member, key), new, _subject(key))))
    for whole, own in said.items():
        phrases = dict(own)
        for keys in ([f"{whole}.{part}" for part in pair] for pair in _PAIRS):
            if all(key in rest for key in keys):
                one, other = (_phrase(key, value_at(member, key), rest[key], _subject(whole)) for key in keys)
                if one == other:
                    phrases[keys[0]] = one
                    del phrases[keys[1]]
        yield from phrases.values()


def _subject(key: str) -> Message:
    if key.startswith("columns."):
        _, number, inner = key.split(".", 2)
        return say("remedy.at_column", what=_subject(inner), column=say(f"place.slab_column_{int(number) + 1}"))
    return say(f"remedy.of_{key.replace('.', '_')}")


def _phrase(key: str, old: Any, new: Any, what: Message) -> Message:
    if isinstance(old, Layer) and len(old.runs) == len(new.runs) == 1:
        old, new = old.runs[0], new.runs[0]
    if isinstance(old, Spaced) and isinstance(new, Spaced) and old.bar == new.bar:
        if old.legs == new.legs and new.spacing < old.spacing:
            return say("remedy.closer", what=what, spacing=new.spacing)
        across, along = new.legs_each_way
        if old.spacing == new.spacing and across == along and key not in ("vertical", "horizontal"):
            return say("remedy.legs", what=what, count=across, bar=callout(new.bar))
    if key.endswith("per_face"):
        return say("remedy.per_face", b=new.b, h=new.h)
    if key.endswith("lap.spacing"):
        return say("remedy.closer", what=what, spacing=new)
    if isinstance(new, float):
        return say("remedy.distance" if key.endswith(("first", "from_face")) else "remedy.length", what=what, size=new)
    if isinstance(new, str):
        return say("remedy.ending", what=what, ending=say(f"remedy.ending_{new.replace('-', '_')}"))
    if str(old) in ("0", "none"):
        return say("remedy.new", what=what, new=spelt_out(new))
    return say("remedy.instead", what=what, new=spelt_out(new), old=spelt_out(old))


def _run_phrases(member: Member, face: str, new: dict[str, Bars]) -> Iterator[Message]:
    places: dict[tuple[str, tuple[tuple[str, object], ...]], list[str]] = defaultdict(list)
    for place, bars in new.items():
        change = _bar_change(value_at(member, f"{face}.{place}"), bars)
        places[change.key, change.values].append(place)
    for (key, values), own in places.items():
        where = say(f"remedy.at_{'_'.join(own)}")
        yield say(key, **dict(values), face=say(f"remedy.on_{face}"), where=where)


def _bar_change(old: Bars, new: Bars) -> Message:
    before, after = (
        Counter({(i, bar): count for i, layer in enumerate(bars.layers) for count, bar in layer}) for bars in (old, new)
    )
    added = after - before
    if len(added) != 1 or before - after:
        return say("remedy.other_bars", new=callout(new), old=callout(old))
    (((layer, bar), count),) = added.items()
    cuts = [cut for cut in new.cuts if (cut.layer, cut.bar) == (layer, bar) and cut not in old.cuts]
    if (
        old.plus(Bars.of([Group(count, bar)]).cut(cut._replace(layer=0, number=count) for cut in cuts[:1]), layer)
        != new
    ):
        return say("remedy.other_bars", new=callout(new), old=callout(old))
    bars = callout(f"{count}{bar}")
    if cuts:
        bars = say("proposal.reaching" if cuts[0].from_face else "proposal.cut_to", bars=bars, length=cuts[0].length)
    return say("remedy.more_inside" if layer else "remedy.more", bars=bars)
