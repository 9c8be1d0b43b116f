"""Tables exported from ETABS."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import partial
from typing import Any

import numpy as np

from bazbin.errors import InputError, Origin, refusal
from bazbin.messages import say
from bazbin.model.envelopes import within_limit
from bazbin.model.forces import Forces
from bazbin.model.project import Note, Settings, Story
from bazbin.model.units import EXPORTED
from bazbin.readers.e2k.notes import Notes
from bazbin.readers.grid import Grid
from bazbin.readers.reading import Options, Reading, Record, SoFar, Stage
from bazbin.readers.tables.block import Block
from bazbin.readers.tables.choice import listed
from bazbin.readers.tables.definitions import Loads, stories
from bazbin.readers.tables.design import read_design
from bazbin.readers.tables.forces import project_forces
from bazbin.readers.tables.layouts import BUILDING
from bazbin.readers.tables.members import Definitions
from bazbin.readers.tables.results import read_results
from bazbin.readers.tables.roster import Roster
from bazbin.readers.tables.scanning import Scan
from bazbin.readers.tables.storeys import read_storeys
from bazbin.readers.tables.units import unstated_unit
from bazbin.readers.tables.unread import note_unread_tables


@dataclass
class _Tables(Reading):
    blocks: list[Block] = field(default_factory=list)


def read_tables(grids: Sequence[Grid], file: str, options: Options) -> Reading | None:
    """None if no sheet is an ETABS table."""
    scan = Scan(grids)
    if not scan.blocks and not scan.from_etabs:
        return None
    reading = _Tables(say("tables.description"), EXPORTED, stage=Stage.TABLES, blocks=list(filter(len, scan.blocks)))
    name = file.replace("\\", "/").rpartition("/")[2]
    if scan.others:
        reading.assumptions.append(Note(say("tables.other_tables", names=listed(dict.fromkeys(scan.others)))))
    if scan.unknown:
        reading.unread.append(Note(say("tables.unknown_tables", names=listed(dict.fromkeys(scan.unknown)))))
    if scan.strays:
        places = (str(origin._replace(file=name)) for origin in scan.strays)
        reading.unread.append(Note(say("tables.stray_rows", places=listed(places))))
    if not reading.blocks and not scan.unknown:
        reading.unread.append(Note(say("tables.nothing_read", file=name)))
    reading.complete = partial(_complete, reading, options)
    return reading


def assigned_sections(readings: Sequence[Reading]) -> dict[tuple[str, str], str]:
    """By story and label, for frames whose model names only a list to select from. ETABS's design has the last word."""
    blocks = [block for reading in readings if isinstance(reading, _Tables) for block in reading.blocks]
    return {
        (story, label): section
        for name in ("frames", "design")
        for block in blocks
        if block.layout.name == name
        for story, label, section in block.distinct("story", "label", "section")[0]
        if section
    }


def _complete(reading: _Tables, options: Options, so_far: SoFar) -> None:
    """The first file with tables takes all the others' too, since one may define what another names."""
    blocks = []
    for other in so_far.readings:
        if isinstance(other, _Tables):
            blocks += other.blocks
            other.blocks = []
    if not blocks or not so_far.intact:  # a lost model would make every row a stranger
        return
    notes = Notes()
    try:
        _fill(reading, blocks, so_far, options, notes)
    except InputError as error:
        reading.problems += error.problems
    notes.added_to(reading)
    for own in (reading.assumptions, reading.unread):  # some notes are about no member
        own[:] = [Note(message, tuple(filter(None, members))) for message, members in own]


def _fill(reading: Reading, blocks: list[Block], so_far: SoFar, options: Options, notes: Notes) -> None:
    forces, designs = ([block for block in blocks if block.layout.name == name] for name in ("forces", "design"))
    within_limit(sum(map(len, forces)))
    for block in blocks:
        block.fallback = partial(unstated_unit, so_far, notes)
    roster, loads = Roster(so_far, notes), Loads(blocks, so_far.settings)
    for doubt in () if roster.has_model else loads.doubts:
        notes.leave_unread(doubt)
    definitions = Definitions(blocks, roster, trust_ties=options.trust_model_ties)
    definitions.add_frames()
    definitions.add_walls()
    results = read_results(forces, loads, roster)
    analysis = project_forces(results, loads, roster) if results else Forces()
    members = (analysis.member, *([analysis.cases.member] if analysis.cases else []))
    loaded = {roster.entries[i].id for i in np.unique(np.concatenate(members)).tolist()}
    reading.forces = Forces.joined([analysis, read_design(designs, roster, definitions, loaded)])
    note_unread_tables(blocks, roster)
    reading.members = roster.records()
    reading.settings = _settings(blocks, loads, so_far.settings)
    levels = so_far.settings.stories or [Story.model_construct(**one) for one in stories(blocks)]
    reading.storeys = read_storeys(blocks, levels if len(levels) > 1 else (), loads, notes)
    of_members = any(block.layout.name not in ("unread", BUILDING) for block in blocks)
    if not reading.members and not so_far.members and of_members:
        raise refusal(Origin(blocks[0].origin().file), "tables.no_members")


def _settings(blocks: list[Block], loads: Loads, known: Settings) -> Record:
    """Only what the earlier files do not say."""
    values: dict[str, Any] = {
        "stories": [] if known.stories else stories(blocks),
        "load_cases": {name: kind for name, kind in loads.cases.items() if name not in known.load_cases},
        "combinations": {
            name: one.model_dump(exclude_none=True, exclude_unset=True)
            for name, one in loads.combinations.items()
            if one != known.combinations.get(name)
        },
    }
    values = {key: value for key, value in values.items() if value}
    return Record(values, {"": Origin(blocks[0].origin().file)}, frozenset(values))
