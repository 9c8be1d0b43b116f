"""The packs on offer. One server checks under many codes, so a user's pack may have no part in a given run."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cached_property

from bazbin.engine.library import Library
from bazbin.engine.loading import pack_ids, seismic_ids
from bazbin.engine.pack import Pack


class Shelf(Library):
    @cached_property
    def offered(self) -> list[Pack]:
        """The user's own first, then Iran's from the latest, then the rest."""
        iranian = sorted((code for code in pack_ids() if code.startswith(("mabhas", "aba"))), reverse=True)
        codes = dict.fromkeys([*self.own, *iranian, *pack_ids()])
        return [self._in_force(code) for code in codes if not self.joins(code)]

    @cached_property
    def offered_seismic(self) -> list[Pack]:
        return [self._in_force(code) for code in seismic_ids()]

    @cached_property
    def own_packs(self) -> list[Pack]:
        return [self._in_force(code) for code in self.own]

    def chosen(self, code: str | None) -> Pack:
        """As the user's packs extend it. With no code, the default of `bazbin check`."""
        code = code or self._usual_code()
        self._lineage(code)  # refuses an unknown code
        return self._in_force(self._latest(code))

    def folders(self, codes: Iterable[str] | None) -> list[str]:
        """Those of `--rules` that bear on these codes; all for None."""
        layers = {layer for code in codes or () for layer in self._lineage(self.chosen(code).id)}
        return [folder for folder, ids in self.given.items() if codes is None or layers.intersection(ids)]
