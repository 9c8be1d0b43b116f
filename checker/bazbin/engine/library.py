"""The packs at hand, ours and the user's, and which of them a run uses.

A user's pack is in force as soon as it is given: asking for a code gives that code as the user's packs extend it.
"""

from __future__ import annotations

import os
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from bazbin.engine.joining import join
from bazbin.engine.loading import DEFAULT_CODE, load_pack, pack_ids, seismic_ids
from bazbin.engine.pack import Pack
from bazbin.engine.released import Release, releases
from bazbin.errors import InputError, Origin, refusal
from bazbin.facts.building.members import has_building
from bazbin.model.project import Project
from bazbin.model.site import NO_SEISMIC_CODE

if TYPE_CHECKING:
    from bazbin.engine.own_pack import OwnPack

Folders = str | os.PathLike[str] | Iterable[str | os.PathLike[str]] | None
_MOST_LAYERS = 20


class Library:
    def __init__(self, folders: Folders = ()) -> None:
        self.own: dict[str, OwnPack] = {}
        self.given: dict[str, list[str]] = {}  # each folder named, and the ids in it
        self._merged: dict[str, Pack] = {}
        for folder in [folders] if isinstance(folders, str | os.PathLike) else folders or ():
            self._read(Path(folder))
        for code in self.own:  # a fault in any pack given is an error, whichever is used
            self._lineage(code)
            self._unconfirmed(code)

    def pack(self, code: str | None = None, project_code: str | None = None) -> Pack:
        """The pack of a run that uses one. Unless `code` chooses, every pack given must be part of it."""
        if code:
            return self.packs([code])[0]
        chosen = self._latest(project_code or self._usual_code())
        if idle := [own for own in self.own if own not in self._lineage(chosen) and not self.joins(own)]:
            raise refusal(self.own[idle[0]].origin("id"), "own.idle_pack", pack=idle[0], code=chosen)
        return self._in_force(chosen)

    def for_project(self, project: Project, code: str | None = None) -> Pack:
        """The pack that checks a project: `pack`, and the seismic code that joins it."""
        return self.joined(self.pack(code, project.settings.code), project)

    def joined(self, pack: Pack, project: Project) -> Pack:
        """With its partner, if the project has a model or a site. A seismic code's is the project's concrete code."""
        settings = project.settings
        if pack.header.joins:
            if not has_building(project):
                return pack
            named = settings.code and not self.joins(settings.code) and settings.code
            return join(pack, self._in_force(self._latest(named or self._usual_code())))
        seismic = self.seismic(pack, settings.seismic_code) if settings.seismic_code or has_building(project) else None
        return join(pack, seismic) if seismic and has_building(project) else pack

    def seismic(self, pack: Pack, code: str | None = None) -> Pack | None:
        """The seismic code named, else the one that the user's packs amend, else the concrete pack's own."""
        roots = {self._lineage(own)[0] for own in self.own if self.joins(own)}
        code = code or (next(iter(roots)) if len(roots) == 1 else pack.header.seismic_code)
        if code is None or code.lower() == NO_SEISMIC_CODE:
            return None
        self.require_seismic(code)
        chosen = self._latest(code)
        if roots and self._lineage(chosen)[0] not in roots:
            idle = next(own for own in self.own if self.joins(own))
            raise refusal(self.own[idle].origin("id"), "own.idle_pack", pack=idle, code=chosen)
        return self._in_force(chosen)

    def require_seismic(self, code: str) -> None:
        known = (*seismic_ids(), *filter(self.joins, self.own))
        if code not in known and code.lower() != NO_SEISMIC_CODE:
            raise refusal(None, "seismic.unknown_code", code=code, choices=(*known, NO_SEISMIC_CODE))

    def joins(self, code: str) -> bool:
        """Whether it is a seismic code, or amends one."""
        root = self._lineage(code)[0]
        return self.own[root].draft.header.joins if root in self.own else root in seismic_ids()

    def _usual_code(self) -> str:
        roots = {self._lineage(own)[0] for own in self.own if not self.joins(own)}
        return roots.pop() if len(roots) == 1 else DEFAULT_CODE

    def packs(self, codes: Sequence[str]) -> list[Pack]:
        """A code named together with an extension of it stays as it is, so that the two can be compared."""
        extended = {below for code in codes for below in self._lineage(code)[:-1]}
        if len(set(map(self.joins, codes))) > 1:
            raise refusal(None, "seismic.mixed_codes", codes=tuple(codes))
        chosen = [code if code in extended else self._latest(code) for code in codes]
        used = {layer for code in chosen for layer in self._lineage(code)}
        for folder, ids in self.given.items():
            if not used.intersection(ids) and all(self.joins(own) == self.joins(codes[0]) for own in ids):
                raise refusal(Origin(folder), "own.idle_folder", packs=tuple(ids), codes=tuple(codes))
        return [self._in_force(code) for code in chosen]

    def listed(self, code: str | None) -> list[Pack]:
        """One code's pack; without one, the user's packs if there are any, and otherwise ours."""
        return [self.pack(code)] if code else [self._in_force(own) for own in self.own or pack_ids()]

    def _read(self, folder: Path) -> None:
        from bazbin.engine.own_pack import pack_folders, read_own_pack  # most runs have no such pack

        for path in pack_folders(folder):
            own = read_own_pack(path)
            code = own.draft.id
            if code in pack_ids():
                raise refusal(own.origin("id"), "own.shipped_id", code=code)
            first = self.own.setdefault(code, own)
            if not first.folder.path.samefile(path):
                raise refusal(own.origin("id"), "pack.defined_twice", name=code, first=str(first.origin("id")))
            self.given.setdefault(str(folder), []).append(code)

    def _lineage(self, code: str) -> list[str]:
        """The packs that it stands on, lowest first, and itself."""
        known, codes = (*pack_ids(), *self.own), [code]
        if code not in known:
            raise refusal(None, "pack.unknown_code", code=code, choices=known)
        while (own := self.own.get(codes[0])) and (below := own.draft.header.extends):
            if below not in known:
                raise refusal(own.origin("extends"), "pack.unknown_code", code=below, choices=known)
            if below in codes:
                raise refusal(own.origin("extends"), "pack.circular", name=below)
            codes.insert(0, below)
            if len(codes) > _MOST_LAYERS:
                raise refusal(own.origin("extends"), "own.too_many_layers", most=_MOST_LAYERS)
        return codes

    def _latest(self, code: str) -> str:
        above = tuple(name for name, own in self.own.items() if own.draft.header.extends == code)
        if len(above) > 1:
            raise refusal(None, "own.rivals", packs=above, code=code)
        return self._latest(above[0]) if above else code

    def _unconfirmed(self, code: str) -> Pack:
        if code not in self.own:
            return load_pack(code)
        if code not in self._merged:
            self._merged[code] = self._laid(self.own[code])
        return self._merged[code]

    def _laid(self, own: OwnPack) -> Pack:
        """What an earlier release opened is carried over to today's rules. Any other fault is the user's to mend."""
        below = own.draft.header.extends
        base = self._unconfirmed(below) if below else None
        refused = None
        try:
            pack = own.over(base)
            if not own.may_mislead:
                return pack
        except InputError as error:
            refused = error
        for release in releases():
            try:
                then = self._as_released(below, release) if below else None
                own.as_released(release, then)
            except InputError as error:
                refused = refused and _mistakes(refused, error)
            else:
                return own.carried_over(base, then)
        if refused:
            raise refused
        return pack

    def _as_released(self, code: str, release: Release) -> Pack:
        if code not in self.own:
            return release.pack(code)
        below = self.own[code].draft.header.extends
        return self.own[code].as_released(release, self._as_released(below, release) if below else None)

    def _in_force(self, code: str) -> Pack:
        """Confirmations are judged last, since a later layer may change what an earlier one confirmed."""
        if code not in self.own:
            return load_pack(code)
        from bazbin.engine.confirming import confirmed

        layers = (self.own[layer] for layer in self._lineage(code) if layer in self.own)
        return confirmed(self._unconfirmed(code), [one for layer in layers for one in layer.confirmations])


def _mistakes(today: InputError, then: InputError) -> InputError:
    """A clash with a name that we took later must not hide the user's own mistake."""
    earlier = {problem.origin for problem in then.problems}
    own = [problem for problem in today.problems if problem.origin in earlier or problem.cause.key != "own.shadows"]
    return InputError(own or [*then.problems, *today.problems])
