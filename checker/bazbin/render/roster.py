"""Many members named in few words: `STORY1–STORY3: B-2 [C4], B(2–3) [B7]`, or by label alone, `B1–B4, B7`."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache
from itertools import groupby
from typing import NamedTuple

from markupsafe import Markup

from bazbin.model.project import Project
from bazbin.render.voice import in_latin_line, is_right_to_left, isolated

_NUMBERED = re.compile(r"(.*?)([1-9][0-9]{0,8})")
_FEW = 8  # members, which are named even if they are all of their kind
_SHORT = 24  # characters, which fit in any cell
_WHOLES = ("model", "building")
_Run = Sequence[str]
_Group = tuple[list[_Run], list[_Run]]  # storeys, and the labels on each of them


class Names(NamedTuple):
    html: Markup  # for an element of class "names"
    total: int
    unnamed: int  # left out for want of room
    length: int  # in characters
    every: tuple[str, ...] = ()  # in place of names, the kinds of which these are all the members
    wholes: tuple[str, ...] = ()  # the kinds of those that stand for the whole building, and have no name


@lru_cache(maxsize=8192)
def natural(text: str) -> tuple[tuple[int, str], ...]:
    """A sort key under which B2 comes before B10."""
    return tuple((len(part) if part.isdigit() else 0, part) for part in re.split(r"(\d+)", text))


class Roster:
    def __init__(self, project: Project, axes: Callable[[str], str | None] | None = None) -> None:
        """`axes` gives each member's place on the grid, where the project does not."""
        self._axes, self._members = axes or project.axes.short, project.by_id
        known = [story.name for story in project.settings.stories]
        names = dict.fromkeys([*known, *(member.story for member in project.members if member.story)])
        self.level = {name: level for level, name in enumerate(names)}
        self._kinds: dict[str, set[str]] = {}
        for member in project.members:
            self._kinds.setdefault(member.kind, set()).add(member.id)

    def split(self, member: str) -> tuple[str, str]:
        """The storey and label of an id written `Story/Label`; no storey for any other."""
        story, _, label = member.rpartition("/")
        return (story, label) if story in self.level and label else ("", member)

    def stories(self, names: Iterable[str]) -> Markup:
        return _written([(self._story_runs(names), [])])

    def names(self, ids: Iterable[str], room: int | None = None) -> Names:
        """In about `room` characters: by axes where all fit, and otherwise by runs of labels, which are shorter."""
        wanted = set(ids)
        kinds = {name: own.kind for name in wanted if (own := self._members.get(name)) and own.kind in _WHOLES}
        found = self._names(wanted - kinds.keys(), room, on_axes=True)
        if found.unnamed:
            found = self._names(wanted - kinds.keys(), room, on_axes=False)
        wholes = tuple(sorted(set(kinds.values())))
        return found._replace(total=len(wanted), length=found.length + _SHORT * len(wholes), wholes=wholes)

    def _entry(self, member: str, on_axes: bool) -> tuple[str, str]:
        own = self._members.get(member)
        if own and own.kind == "storey" and own.story in self.level:
            return own.story or "", ""
        story, label = self.split(member)
        return story, f"{label}\t{axes}" if on_axes and (axes := self._axes(member)) else label

    def _names(self, wanted: set[str], room: int | None, *, on_axes: bool) -> Names:
        every = sorted(kind for kind, own in self._kinds.items() if own <= wanted)
        if len(wanted) > _FEW and len(wanted) == sum(len(self._kinds[kind]) for kind in every):
            return Names(Markup(), len(wanted), 0, _SHORT, tuple(every))
        by_story: dict[str, set[str]] = {}
        for story, label in (self._entry(member, on_axes) for member in wanted):
            by_story.setdefault(story, set()).add(label)
        alike: dict[tuple[bool, frozenset[str]], list[str]] = {}
        for story in sorted(by_story, key=lambda name: self.level.get(name, -1)):
            alike.setdefault((not story, frozenset(by_story[story])), []).append(story)

        groups, named, length = [], 0, 0
        for (storyless, labels), stories in alike.items():
            if room is not None and length >= room:
                break
            story_runs = [] if storyless else self._story_runs(stories)
            length += sum(map(_length, story_runs))
            runs: list[_Run] = []
            for run in _label_runs(labels):
                if runs and room is not None and length >= room:
                    break
                runs.append(run)
                length += _length(run)
                named += len(run) * len(stories)
            groups.append((story_runs, [run for run in runs if run[0]]))
        total = sum(map(len, by_story.values()))
        return Names(_written(groups), total, total - named, length)

    def _story_runs(self, names: Iterable[str]) -> list[_Run]:
        ordered = enumerate(sorted(names, key=self.level.__getitem__))
        return [[name for _, name in run] for _, run in groupby(ordered, lambda pair: self.level[pair[1]] - pair[0])]


def _label_runs(labels: Iterable[str]) -> list[_Run]:
    """A run holds every number between its ends."""
    runs: list[list[str]] = []
    following = None
    for label in sorted(labels, key=natural):
        if label != following:
            runs.append([])
        runs[-1].append(label)
        match = None if "\t" in label else _NUMBERED.fullmatch(label)
        following = f"{match[1]}{int(match[2]) + 1}" if match else None
    return list(runs)


def _written(groups: list[_Group]) -> Markup:
    """From the right if any name is Persian, whichever the language of the page."""
    persian = any(is_right_to_left(run[0]) for group in groups for runs in group for run in runs)
    name, comma, semicolon = (isolated, "، ", "؛ ") if persian else (_unbroken, ", ", "; ")

    def placed(entry: str) -> Markup:
        label, _, axes = entry.partition("\t")
        if not axes:
            return name(label)
        return Markup('<span class="ltr">{} <span class="label">[{}]</span></span>').format(name(axes), name(label))

    def joined(runs: list[_Run]) -> Markup:
        ends = [
            Markup("–" if len(run) > 2 else comma).join(map(placed, dict.fromkeys((run[0], run[-1])))) for run in runs
        ]
        return Markup(comma).join(ends)

    html = Markup(semicolon).join(Markup(": ").join(joined(runs) for runs in group if runs) for group in groups)
    return Markup('<span class="from-right">{}</span>').format(html) if persian else html


@lru_cache(maxsize=8192)
def _unbroken(name: str) -> Markup:
    breaks = "-" in name and len(name) <= _SHORT
    return Markup('<span class="whole">{}</span>').format(in_latin_line(name)) if breaks else in_latin_line(name)


def _length(run: _Run) -> int:
    return sum(len(name) + 2 for name in {run[0], run[-1]})
