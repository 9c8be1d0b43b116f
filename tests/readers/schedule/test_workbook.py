"""The workbook that we write, and its way back."""

import openpyxl
import pytest
from pydantic import TypeAdapter

import bazbin
from bazbin.cli import main
from bazbin.model.kinds import KINDS
from bazbin.readers.schedule.cells import Header, read_header, read_value
from bazbin.readers.schedule.keys import type_at
from bazbin.readers.schedule.layout import ENDS, SELECTORS, common, member_sheets
from bazbin.render.workbook import MISSING
from builders import ROOT

SHEETS = member_sheets()


def verdicts(*inputs):
    result = bazbin.check(bazbin.load(*inputs))
    return result.to_dict()["findings"], result.status


@pytest.mark.parametrize("kind", SHEETS)
def test_each_column_has_its_own_header_a_key_of_the_model_and_a_valid_example(kind):
    sheet = SHEETS[kind]
    for column in sheet.columns:
        for title in (column.en, column.fa):
            assert read_header(f"{title} ({column.unit})" if column.unit else title, sheet).column is column
        if column.key not in (*SELECTORS, *ENDS, "line") and column not in common("helpers"):
            text = read_value(column.example, Header(column, column.unit))
            TypeAdapter(type_at(KINDS[kind], column.key)).validate_python(text)
            assert column.key.partition(".")[0] in KINDS[kind].model_fields


@pytest.mark.parametrize("lang", ["en", "fa"])
def test_the_untouched_workbook_changes_no_verdict(tmp_path, lang):
    example = ROOT / "examples" / "building"
    path = bazbin.write_schedule(example, tmp_path / "bars.xlsx", lang)
    assert not bazbin.load(example, path).unread
    assert verdicts(example, path) == verdicts(example)
    sheet = openpyxl.load_workbook(path)[SHEETS["beam"].title[lang]]
    assert (bool(sheet.sheet_view.rightToLeft), sheet.freeze_panes) == (lang == "fa", "F2")


def test_a_row_for_each_type(model, tmp_path):
    for beam in model["members"]:
        beam["fc"] = 30 if beam["story"] == "Ground" and beam["label"] != "B5" else 25
    path = bazbin.write_schedule(model, tmp_path / "bars.xlsx")
    sheet = openpyxl.load_workbook(path)["Beams"]
    assert [(row[0], row[2]) for row in sheet.iter_rows(min_row=2, values_only=True) if row[0]] == [
        ("B40X60", "Ground"),
        ("B40X60", "Story1, Story2, Roof"),
        ('"EDGE, 40"', None),
    ]
    assert sheet["E1"].value == "Width b (mm)\ne.g. 400"
    assert [sheet[cell].fill.fgColor.rgb[2:] == MISSING[1:] for cell in ("E2", "G2")] == [False, True]
    assert bazbin.load(model, path).members == bazbin.load(model).members


@pytest.mark.parametrize("name", ["=1+1", "<r><t>x</t></r>", "http://example.org", "007"])
def test_users_text_stays_text(tmp_path, name):
    project = {"name": name, "members": [{"id": name, "kind": "beam", "b": 400}]}
    path = bazbin.write_schedule(project, tmp_path / "bars.xlsx")
    cell = openpyxl.load_workbook(path)["Beams"]["D2"]
    assert (cell.value, cell.data_type, cell.hyperlink) == (name, "s", None)
    assert bazbin.load(path).by_id[name].b == 400


def test_an_existing_file_is_never_lost(tmp_path):
    path = tmp_path / "bars.xlsx"
    path.write_bytes(b"a day's typing")
    assert main(["schedule", "-o", str(path)]) == 2
    assert path.read_bytes() == b"a day's typing"
    assert main(["schedule", "-o", str(path), "--force"]) == 0
    assert (tmp_path / "bars.xlsx.bak").read_bytes() == b"a day's typing"
    assert openpyxl.load_workbook(path).sheetnames[:3] == ["Project", "Beams", "Columns"]


def test_an_iranian_model_is_left_wanting_only_its_forces(samples, tmp_path):
    model, path = samples / "etabs" / "ir_frame5_v19_kgfm.e2k", tmp_path / "bars.xlsx"
    bazbin.write_schedule(model, path, "fa")
    assert bazbin.load(model, path, analysis="off").members == bazbin.load(model, analysis="off").members
    book = openpyxl.load_workbook(path)
    for row in book["پروژه"].iter_rows(min_row=5):
        if row[1].fill.fgColor.rgb[2:] == MISSING[1:]:
            row[1].value = row[2].value
    for kind in ("beam", "column"):
        head, *rows = book[SHEETS[kind].title["fa"]].iter_rows()
        for row in rows:
            for title, cell in zip(head, row, strict=True):
                if cell.fill.fgColor.rgb[2:] == MISSING[1:]:
                    cell.value = title.value.rpartition("مثال:")[2]
    book.save(path)
    project = bazbin.load(model, path, analysis="off")
    findings = bazbin.check(project).to_dict()["findings"]
    frame = [f for f in findings if project.by_id[f["member"]].kind in ("beam", "column")]
    wanting = {tuple(f["missing"]) for f in frame if f["status"] == "unchecked"}
    from_analysis = {"forces", "gravity_shear", "second_order", "deflection_checked"}
    assert [keys for keys in wanting if not from_analysis & set(keys)] == []


@pytest.mark.parametrize(("count", "cell"), [(1, 500), (2, "≈ 500")])
def test_a_list_is_read_back_only_if_it_is_whole(tmp_path, count, cell):
    project = {"members": [{"id": "S1", "kind": "slab", "h": 220, "columns": [{"x": 500, "y": 450}] * count}]}
    path = bazbin.write_schedule(project, tmp_path / "bars.xlsx")
    assert cell in [one.value for one in openpyxl.load_workbook(path)["Slabs"][2]]
    assert bazbin.load(project, path).members == bazbin.load(project).members
