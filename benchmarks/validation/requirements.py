"""How many checks end in a verdict or a requirement, and the required steel beside ETABS's.

python benchmarks/validation/requirements.py SAMPLES [coverage|steel]
"""

from __future__ import annotations

import csv
import re
import sys
import time
from collections import Counter, defaultdict
from dataclasses import replace
from pathlib import Path

import numpy as np
import openpyxl

import bazbin
from bazbin.detailing.requirements import with_requirements
from bazbin.detailing.requirements.details import HANGERS
from bazbin.engine.checking import check_project
from bazbin.engine.combining import load_members
from bazbin.engine.library import Library
from bazbin.engine.patterning import is_patterned
from bazbin.model.beam import Beam
from bazbin.model.forces import COMPONENTS, Forces
from bazbin.model.project import Project, Settings

M3, WITHIN = list(COMPONENTS).index("M3"), 0.03


def coverage(samples: Path) -> None:
    for path in sorted(samples.glob("etabs/ir_*.e2k")):
        project = bazbin.load(path)
        plain = check_project(project, Library(()).for_project(project, None))
        start = time.process_time()
        result = with_requirements(plain)
        spent, ends, left = time.process_time() - start, Counter[str](), Counter[str]()
        for finding in result.findings:
            own = finding.requirement
            if finding.status != "unchecked":
                ends["no bars mend" if finding.bound else "verdict"] += 1
            elif own is None:
                left[", ".join(finding.missing)] += 1
            else:
                ends["conditional" if not own.binds else "met" if own.form == "met" else "figures"] += 1
        total = len(result.findings)
        print(f"{path.stem}: {total} checks in {spent:.1f} s more; {dict(ends)}")
        print(f"  answered {ends.total() / total:.1%}", end="; ")
        print(f"without `conditional` and `met` {(ends.total() - ends['conditional'] - ends['met']) / total:.1%}")
        print(f"  left, by what they wait for: {dict(left.most_common())}")


def required(sections: list[dict[str, float]], code: str) -> list[tuple[float, float]]:
    """The top and bottom steel of sections with b, h, d, fc, fy, and hogging and sagging moments in N·mm."""
    beams = [
        Beam.model_validate(
            {"id": str(i), "ductility": "low", "seismic": False, "fyt": one["fy"], "clear_span": 20 * one["h"]}
            | {"cover": one["h"] - one["d"] - 20}
            | {key: one[key] for key in ("b", "h", "fc", "fy")}
        )
        for i, one in enumerate(sections)
    ]
    values = np.zeros((2 * len(beams), len(COMPONENTS)))
    values[:, M3] = [moment for one in sections for moment in (-one["hogging"], one["sagging"])]
    rows = np.arange(len(values))
    forces = Forces(
        tuple(beam.id for beam in beams), ("-", "+"), rows // 2, rows % 2, np.full(len(rows), np.nan), values
    )
    needs = bazbin.check(replace(Project(Settings(), tuple(beams)), forces=forces), code).needs
    return [(needs[beam.id].top[1], needs[beam.id].bottom[1]) for beam in beams]


def report(name: str, pairs: list[tuple[float, float]], excluded: Counter[str]) -> None:
    ratios = np.array([ours / theirs for ours, theirs in pairs])
    close, low, high = np.abs(ratios - 1) <= WITHIN, ratios < 1 - WITHIN, ratios > 1 + WITHIN
    print(f"{name}: {close.sum()} of {len(ratios)} in 3 % ({close.mean():.1%}); {low.sum()} lower, {high.sum()} higher")
    print(
        f"  ours over theirs at 5, 50, 95 %: {np.percentile(ratios, [5, 50, 95]).round(3)}; excluded {dict(excluded)}"
    )


def moment_at(forces: Forces, name: str, combo: str, share: float) -> float:
    """On the parabola through the three nearest stations."""
    own = (forces.member == forces.ids.index(name)) & (forces.combo == forces.combos.index(combo))
    places, first = np.unique(forces.position[own], return_index=True)
    near = np.abs(places - share).argsort()[:3]
    return float(np.polyfit(places[near] - share, forces.values[own, M3][first[near]], 2)[-1]) if own.any() else -np.inf


def plane_frame(samples: Path, *, patterned: bool) -> None:
    """The moments are of our own analysis, under the combination that ETABS names. No band is added.

    With `patterned`, a bottom face also takes the rows that a check adds for live load on alternate spans.
    """
    project = bazbin.load(samples / "etabs/tw_frame12_v9_tonm.e2k")
    pack, stations = Library(()).for_project(project, "aci318-14"), defaultdict(list)
    forces = load_members(project, pack, own_combinations=False, patterned=patterned).project.forces
    with (samples / "tables/tw_frame12_beamsum_v9.csv").open(newline="") as file:
        for row in csv.DictReader(file):
            stations[f"{row['Story']}/{row['BayID']}"].append(row)
    sections, theirs, excluded = [], [], Counter[str]()
    for name, rows in stations.items():
        beam, first, last = project.by_id[name], float(rows[0]["StnLoc"]), float(rows[-1]["StnLoc"])
        assert isinstance(beam, Beam)
        depth = (beam.h or 0) - (beam.bar_cover or 0)
        for row, (side, face) in ((row, pair) for row in rows for pair in enumerate(("Top", "Bot"))):
            combo, area = row[f"As{face}Combo"], 1e6 * float(row[f"As{face}"])
            if combo.endswith("S"):
                excluded["the spectrum governs"] += 1
            elif area <= 1.001e6 * float(row[f"AsMin{face}"]):
                excluded["a special frame's least steel governs"] += 1
            else:
                station = float(row["StnLoc"])
                share, others = (station - first) / (last - first), filter(is_patterned, forces.combos)
                moment = max(moment_at(forces, name, one, share) for one in (combo, *(others if side else ())))
                sizes = {key: getattr(beam, key) for key in ("b", "h", "fc", "fy")}
                sections.append(sizes | {"d": depth, "hogging": max(-moment, 0), "sagging": max(moment, 0)})
                theirs.append((side, area))
    ours = required(sections, "aci318-14")
    report(
        "tw_frame12" + ", patterned" * patterned,
        [(own[side], area) for own, (side, area) in zip(ours, theirs, strict=True)],
        excluded,
    )


def envelopes(samples: Path) -> None:
    """The file states no fy, cover or axial force. fy = 500 MPa and d = h - 60 mm give its least steel exactly."""
    book = openpyxl.load_workbook(samples / "tables/ae_beam_env_v21.xlsx", read_only=True)
    sections, theirs, excluded = [], [], Counter[str]()
    for _, _, _, section, _, _, hogging, top, _, sagging, bottom in book.worksheets[0].iter_rows(4, values_only=True):
        size = re.search(r"(\d{3,4})X(\d{3,4}).*C(\d\d)/", section.upper())
        if not size or not all(isinstance(area, int | float) for area in (top, bottom)):
            excluded["overstressed" if size else "the section's name gives no size or concrete"] += 2
            continue
        b, h, fc = map(float, size.groups())
        sections.append(
            {"b": b, "h": h, "d": h - 60, "fc": fc, "fy": 500, "hogging": -1e6 * hogging, "sagging": 1e6 * sagging}
        )
        theirs.append((top, bottom))
    ours = required(sections, "aci318-19")
    faces = [(own[side], row[side]) for own, row in zip(ours, theirs, strict=True) for side in (0, 1)]
    excluded["less than two hanger bars"] = sum(area < HANGERS for _, area in faces)
    report("ae_beam_env, every face", [pair for pair in faces if pair[1] >= HANGERS], excluded)


if __name__ == "__main__":
    folder = Path(sys.argv[1])
    if "steel" not in sys.argv:
        coverage(folder)
    if "coverage" not in sys.argv:
        plane_frame(folder, patterned=False)
        plane_frame(folder, patterned=True)
        envelopes(folder)
