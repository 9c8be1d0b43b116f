"""From an ETABS model to a verdict on proposed bars: the cells typed, the processor time, and what is left.

python benchmarks/validation/proposal.py ir_frame4.e2k ir_frame5.e2k ...
"""

import sys
import tempfile
import time
from collections import Counter
from dataclasses import replace
from pathlib import Path

import openpyxl

import bazbin
from bazbin.detailing.remedies.verdicts import check_some
from bazbin.engine.margins import NEAR, PATTERN, REDUCED
from bazbin.model.bars import Bar, Bars, Group
from bazbin.model.beam import FACES, PLACES, Run

KINDS = ("beam", "column", "joint")


def answer(path: Path, project: bazbin.Project) -> int:
    """Types what only a person can say, and returns the number of cells. The answers are plausible, not known."""
    book, typed = openpyxl.load_workbook(path), 0
    items = {"I accept the proposed bars": "yes", "Exposure": "sheltered", "Largest aggregate": 20}
    if project.analysed and project.analysed.second_order == "light":
        items["Second-order effects in the forces"] = "sway"
    for row in (row for name in ("Proposal", "Project") for row in book[name].iter_rows()):
        for title, value in items.items():
            if str(row[0].value).startswith(title):
                row[1].value, typed = value, typed + 1
    rows: dict[str, dict[str, object]] = {"Columns": {"Braced against sway": "no", "sustained_share": 0.7}}
    floor = min(member.fc or 0 for member in project.members if member.kind == "beam")
    if any((member.fc or 0) > floor + 1 for member in project.members if member.kind == "column"):
        rows["Joints"] = {"Concrete f'c": round(floor)}  # they are cast with the floor
    for name, cells in rows.items():
        sheet = book[name]
        header = next(row for row in sheet.iter_rows() if any(str(cell.value).startswith("Ids") for cell in row))
        number = sheet.max_row + 1
        for title, value in ({"Ids": "*"} | cells).items():
            column = next((cell.column for cell in header if str(cell.value).startswith(title)), None)
            if column is None:
                column, typed = sheet.max_column + 1, typed + 1
                sheet.cell(header[0].row, column, title)
            sheet.cell(number, column, value)
            typed += 1
    book.save(path)
    return typed


def beyond_bars(alone: bazbin.Result, result: bazbin.Result) -> set[tuple[str, str]]:
    """The failures that stay when each beam has just the area that the requirements ask for, in one layer."""
    failing = {(one.member, one.rule) for one in result.findings if one.status == "fail"}
    failing = {(name, rule) for name, rule in failing if "torsion-long" not in rule}  # those areas are for bending
    needs, members = alone.needs, []
    for member in result.project.members:
        runs = {face: getattr(needs.get(member.id), face, None) for face in FACES if member.kind == "beam"}
        least = {
            face: Run.model_construct(
                None, **{at: Bars.of([Group(2, Bar(16.0, a / 2))]) for at, a in zip(PLACES, own, strict=True)}
            )
            for face, own in runs.items()
            if own and all(own)
        }
        members.append(member.model_copy(update=least))
    names = {name for name, _ in failing if result.project.by_id[name].kind in KINDS}
    found = check_some(replace(result.project, members=tuple(members)), result.pack, names)
    return {
        (name, rule) for name, rule in failing if rule in found.get(name, ()) and found[name][rule].status == "fail"
    }


def measure(model: Path) -> None:
    with tempfile.TemporaryDirectory() as folder:
        path, start = Path(folder) / "bars.xlsx", time.process_time()
        project = bazbin.load(model)
        proposal = bazbin.propose(project)
        bazbin.write_schedule(proposal, path)
        proposing = time.process_time() - start
        typed, start = answer(path, project), time.process_time()
        result = bazbin.check(bazbin.load(model, path))
        checking = time.process_time() - start
    kinds = {member.id: member.kind for member in result.project.members if member.kind in KINDS}
    weight = proposal.weight
    print(f"{model.name}: {typed} cells; {proposing:.0f} s to propose, {checking:.0f} s to check")
    print(f"  {weight.total:.0f} kg, {weight.per_square_metre or 0:.1f} kg/m²")
    for kind in KINDS:
        print(f"  {kind}:", dict(Counter(result.member_status[name] for name in kinds if kinds[name] == kind)))
    alone = bazbin.check(project, seismic_code="none")
    hopeless = {(one.member, one.rule) for one in alone.findings if one.bound}
    unmet = {(one.member, one.rule) for one in result.findings if one.status != "pass"}
    print(f"  failures that no bars can mend: {len(hopeless)}; mended all the same: {sorted(hopeless - unmet)}")
    print(
        "  columns with thicker bars than the model's:",
        sum(bool(m.get("modelled.bars")) for m in result.project.members),
    )
    doomed = beyond_bars(alone, result)
    left: dict[tuple[str, str], list[bazbin.Finding]] = {}
    for finding in (one for one in result.findings if one.member in kinds and one.status != "pass"):
        if finding.status == "fail":
            cause = "fails with the least steel too" if (finding.member, finding.rule) in doomed else "fails"
        elif result.member_status[finding.member] == "fail":
            cause = "unchecked, on a failing member"
        else:
            cause = (
                "in the band" if {NEAR, PATTERN, REDUCED} & {*finding.wants} else f"wants {', '.join(finding.wants)}"
            )
        left.setdefault((cause, finding.rule), []).append(finding)
    for (cause, rule), own in sorted(left.items()):
        ratios = sorted(finding.ratio for finding in own if finding.ratio) or [0]
        print(f"  {cause}: {rule} × {len(own)}, {ratios[0]:.2f} to {ratios[-1]:.2f}, as {own[0].member}")


if __name__ == "__main__":
    for name in sys.argv[1:]:
        measure(Path(name))
