"""Stories, load cases and combinations, as a project's settings."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping
from functools import partial
from typing import Any

from bazbin.model.spelling import plain
from bazbin.readers.e2k.case_types import ACCELERATION, GRAVITY, Factors, Pattern, Typed, case_types
from bazbin.readers.e2k.case_types import holders as holders
from bazbin.readers.e2k.geometry import Story
from bazbin.readers.e2k.lateral import scaled_loads
from bazbin.readers.e2k.notes import Notes
from bazbin.readers.e2k.records import FACTOR, Entry, ModelText
from bazbin.readers.e2k.sections import Stated
from bazbin.readers.reading import Record

_TYPES = {
    "DEAD": "dead", "SUPERDEAD": "dead", "LIVE": "live", "REDUCIBLELIVE": "live", "REDUCELIVE": "live",
    "ROOFLIVE": "roof-live", "SNOW": "snow", "WIND": "wind",
    "QUAKE": "seismic", "SEISMIC": "seismic", "SEISMICDRIFT": "seismic-drift", "RESPONSESPECTRUM": "seismic",
    "NOTIONAL": "notional", "MODALEIGEN": "modal", "MODALRITZ": "modal", "BUCKLING": "modal",
}  # fmt: skip
EARTHQUAKES = ("seismic", "seismic-drift", "vertical-seismic", "seismic-with-gravity")
_STATIC = (*GRAVITY, "wind")
_DESIGNS = {"design": "CONCRETE", "wall_design": "WALL"}
_TERMS = ("LOAD", "SPEC", "HIST", "NONLIN", "MODE", "COMBO", "LOADCASE", "LOADCOMBO")
_DEFAULT_OVERSTRENGTH = 2.0
_FARTHEST = 9e9  # mm, within what a coordinate may be


def read_settings(text: ModelText, stories: list[Story], notes: Notes) -> Record:
    settings = Stated(origins={"": stories[0].origin._replace(line=None)})
    levels = [{"name": story.name, "elevation": story.elevation} for story in stories]
    settings.put("stories", levels, stories[-1].origin, derived=True)
    settings.put("grids", _axes(text) or None, settings.origins[""], derived=True)
    entries = {entry.name: entry for entry in text.entries("COMBO").values()}
    factors = {name: _factors(entry) for name, entry in entries.items()}
    designed = {name for name, entry in entries.items() if any(_chosen_for(entry, word) for word in _DESIGNS.values())}
    cases, doubts = _load_cases(text, factors, designed)
    for doubt in doubts:
        notes.leave_unread(doubt)
    for key, keyword, found in (
        ("load_cases", "LOADCASE", cases),
        ("combinations", "COMBO", _combinations(entries, factors, cases)),
    ):
        settings.put(key, found or None, settings.origins[""], derived=True)
        settings.origins |= {f"{key}.{entry.name}": entry.origin() for entry in text.entries(keyword).values()}
    if preferences := text.entry("CONCRETEPREFERENCE"):
        overstrength = preferences.number("OMEGA0", FACTOR)
        if overstrength and overstrength != _DEFAULT_OVERSTRENGTH and 1 <= overstrength <= 5:
            settings.put("overstrength", overstrength, preferences.origin("OMEGA0"), derived=True)
    return Record(settings.values, settings.origins, frozenset(settings.derived))


def _axes(text: ModelText) -> list[dict[str, Any]]:
    """They only name members, so a damaged grid is dropped and the model is still read."""
    from bazbin.readers.e2k.structure.grids import read_grids  # here, since that package imports this module

    before = len(text.problems)
    lines = [line for line in read_grids(text, hidden=False) if plain(line.label)]
    if len(text.problems) > before:
        del text.problems[before:]
        return []
    return [
        {"label": label, "system": plain(system) or None, "through": [(x, y), (x + 1000 * east, y + 1000 * north)]}
        for system, label, (x, y), (east, north) in lines
        if max(abs(x), abs(y)) < _FARTHEST
    ]


def load_type(word: str) -> str:
    """Ours, for ETABS's name of a type of load pattern or case."""
    return _TYPES.get("".join(filter(str.isalpha, word.upper())), "other")


def _own_type(entry: Entry | None) -> str:
    return load_type(entry.word("TYPE")) if entry else "other"


def _load_cases(text: ModelText, factors: Factors, designed: set[str]) -> Typed:
    """Version 9 has no patterns: each case is its own. Later ones give the type to the patterns that a case applies."""
    entries = {entry.name: entry for entry in text.entries("LOADCASE").values()}
    old = {name: entry for name, entry in entries.items() if "SELFWEIGHT" in entry or _own_type(entry) in _STATIC}
    patterns = {
        entry.name: Pattern(_own_type(entry), entry.number("SELFWEIGHT", FACTOR), partial(_is_loaded, text, entry.name))
        for entry in (*old.values(), *text.entries("LOADPATTERN").values())
    }
    own = {name: _own_type(entry) for name, entry in entries.items() if name not in old}
    own |= {entry.name: "seismic" for entry in text.entries("RSCASE").values()}
    for entry in (*entries.values(), *text.entries("RSCASE").values()):
        if own.get(entry.name) == "seismic" and {axis for axis, k in scaled_loads(entry).items() if k} == {"U3"}:
            own[entry.name] = "vertical-seismic"
    applied = {
        name: {name: 1.0} if name in old else _applied(entry)
        for name, entry in entries.items()
        if own.get(name, "other") == "other"
    }
    kinds, doubts = case_types(applied, patterns, factors, designed)
    return Typed({name: kinds.get(name) or own[name] for name in entries | own}, doubts)


def _applied(case: Entry) -> dict[str, float]:
    """A nonlinear case holds the loads of those that it continues from."""
    chain = [case]
    while "NONLIN" in chain[-1].word("TYPE"):
        before = case.model.entry("LOADCASE", chain[-1].text("INITCOND"))
        if before is None or before in chain:
            break
        chain.append(before)
    loads: Counter[str] = Counter()
    for entry in chain:
        shaken = {value.upper() for key, value, _ in entry.pairs if key == "ACCEL"}
        for name, scale in scaled_loads(entry).items():
            loads.update({ACCELERATION: abs(scale)} if name in shaken else {name: scale})
    return dict(loads)


def _is_loaded(text: ModelText, pattern: str) -> bool:
    keywords = (keyword for keyword in text.keywords if keyword.endswith(("LOAD", "LOADSET")))
    return any(pattern in row.words[1:] for word in keywords if word != "MASSSOURCELOAD" for row in text.rows(word))


def _combinations(entries: dict[str, Entry], factors: Factors, cases: dict[str, str]) -> dict[str, dict[str, Any]]:
    combinations: dict[str, dict[str, Any]] = {
        name: {"factors": factors[name], "envelope": not _adds(entry)} for name, entry in entries.items()
    }
    for name, seismic in seismic_by_definition(factors, cases).items():
        combinations[name]["seismic"] = seismic
    for key, word in _DESIGNS.items():
        if designed := {name for name, entry in entries.items() if _chosen_for(entry, word)}:
            for name in entries:  # with none chosen, the file says nothing
                combinations[name][key] = name in designed
    return combinations


def seismic_by_definition(factors: Mapping[str, Mapping[str, float]], cases: Mapping[str, str]) -> dict[str, bool]:
    """Whether each combination holds an earthquake. One that may, through a term of unknown type, is left out."""
    seismic = holders((name for name, kind in cases.items() if kind in EARTHQUAKES), factors)
    strangers = {term for terms in factors.values() for term in terms if term not in cases and term not in factors}
    unknown = holders(strangers, factors)
    return {name: name in seismic for name in factors if name in seismic or name not in unknown}


def _adds(combination: Entry) -> bool:
    """The other types (envelope, absolute, SRSS, range) give forces that do not act together."""
    return combination.word("TYPE") in ("", "ADD", "LINEAR ADD")


def _factors(combination: Entry) -> dict[str, float]:
    factors: dict[str, float] = {}
    following = [*combination.pairs[1:], ("", "", 0)]
    for (key, name, _), (next_key, value, line) in zip(combination.pairs, following, strict=False):
        if key in _TERMS and name:
            subject = f"{combination.name}: SF"
            factor = (combination.model.number(value, line, FACTOR, subject) or 0.0) if next_key == "SF" else 1.0
            before = factors.get(name, 0.0)
            factors[name] = before + factor if _adds(combination) else max(before, factor, key=abs)
    return factors


def _chosen_for(combination: Entry, design: str) -> bool:
    return any(key == "DESIGN" and value.upper() == design for key, value, _ in combination.pairs)
