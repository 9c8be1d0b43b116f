"""A drawing that differs from the ETABS model is a finding."""

import pytest

import bazbin
from bazbin.engine.checking import check_project
from bazbin.engine.loading import load_pack
from bazbin.readers.files import Upload
from bazbin.readers.folders import is_our_output
from bazbin.readers.workbook import Workbook
from bazbin.render.findings_workbook import findings_workbook
from readers.e2k.drawing import portal

MODEL = Upload("m.e2k", portal().text().encode())
BEAM, COLUMN = "S1/B1", "S1/C1"


def loaded(*members, **settings):
    return bazbin.load(MODEL, {"format": 1, "members": list(members), **settings}, analysis="off")


def compared(project, code="mabhas9-1399"):
    result = check_project(project, load_pack(code))
    found = (one for one in result.findings if one.rule.endswith("matches-model"))
    return {one.member: (one.status, round(one.value, 1), round(one.limit, 1)) for one in found}


@pytest.mark.parametrize(
    ("drawn", "verdict"),
    [
        ({"id": BEAM, "h": 450}, ("fail", 450, 500)),
        ({"id": BEAM, "h": 550}, ("pass", 550, 500)),
        ({"id": BEAM, "h": 600, "b": 250}, ("fail", 250, 300)),
        ({"id": BEAM, "h": 600, "fc": 20}, ("fail", 20, 25)),
        ({"id": BEAM, "fyt": 340}, ("pass", 340, 300)),
        ({"id": COLUMN, "b": 600, "h": 400}, ("fail", 400, 600)),
        ({"id": COLUMN, "bars": "12T20"}, ("fail", 3769.9, 5026.5)),
        ({"id": COLUMN, "bars": "12T25", "per_face": {"b": 3, "h": 5}}, ("pass", 5890.5, 5026.5)),
        ({"id": COLUMN, "diameter": 500}, ("fail", 500, 600)),
    ],
)
def test_smaller_or_weaker_fails_and_what_is_drawn_is_checked(drawn, verdict):
    project = loaded(drawn)
    assert compared(project) == {drawn["id"]: verdict}
    assert all(
        str(project.by_id[drawn["id"]].get(key)).startswith(str(drawn[key])) for key in drawn.keys() - {"per_face"}
    )


@pytest.mark.parametrize("code", ["mabhas9-1388", "aba-1379", "aci318-83", "nzs3101-1982"])
def test_every_code_compares(code):
    assert compared(loaded({"id": BEAM, "h": 450}), code) == {BEAM: ("fail", 450, 500)}


def test_the_difference_is_listed_and_the_remedy_names_the_models_value():
    result = bazbin.check(loaded({"id": COLUMN, "bars": "12T20"}))
    assert any("12Φ20 is drawn, and the model has 16Φ20" in note.words.text("en") for note in result.assumptions)
    remedy = bazbin.find_remedies(result, [COLUMN])[COLUMN, "column.matches-model"].to_dict()["remedy"]
    assert all("16" in words and "20" in words for words in remedy.values())


def test_the_same_strength_in_other_units_is_only_listed():
    project = loaded({"id": BEAM, "fc": "250 kgf/cm2"})
    assert (compared(project), round(project.by_id[BEAM].fc, 1)) == ({}, 24.5)


def test_a_weaker_default_is_the_drawings_unless_others_take_it():
    assert compared(loaded(defaults={"fc": 20}))[COLUMN] == ("fail", 20, 25)
    shared = loaded({"id": "T1", "kind": "tie-beam"}, defaults={"fc": 20})
    assert compared(shared) == {}
    assert {BEAM, COLUMN} <= {member for note in shared.unread for member in note.members}
    assert loaded(defaults={"fc": 30}).by_id[BEAM].fc == 25


def test_clear_lengths_follow_the_drawn_sizes():
    members = loaded({"id": COLUMN, "h": 800}, {"id": BEAM, "h": 700}).by_id
    assert (members[BEAM].clear_span, members[BEAM].supports.left.depth) == (6000 - 400 - 300, 800)
    assert members[COLUMN].clear_height == 3200 - 700


@pytest.mark.parametrize(
    ("drawn", "verdicts"),
    [({"thickness": 200}, [("fail", 200, 250)]), ({"length": 3000}, [("fail", 3000, 4000)]), ({"length": 4400}, [])],
)
def test_a_wall_drawn_thinner_or_shorter(drawn, verdicts):
    model = Upload("m.e2k", portal().wall("W1", (0, 5000), (4000, 5000), 'PIER "P1"').text().encode())
    project = bazbin.load(model, {"members": [{"id": "S1/P1"} | drawn]}, analysis="off")
    assert list(compared(project).values()) == verdicts


def test_prefer_last_and_two_drawings():
    drawing, other = (Upload(f"{h}.yaml", f"members: [{{id: {BEAM}, h: {h}}}]".encode()) for h in (450, 400))
    outranked = bazbin.load(drawing, MODEL, prefer_last=True, analysis="off")
    assert outranked.by_id[BEAM].h == 500
    assert (BEAM,) in [note.members for note in outranked.unread if note.message.key == "input.drawing_outranked"]
    assert compared(bazbin.load(MODEL, drawing, other, prefer_last=True, analysis="off")) == {BEAM: ("fail", 400, 500)}
    with pytest.raises(bazbin.InputError, match="conflict: 400 here, but 450"):
        bazbin.load(MODEL, drawing, other)


def test_the_findings_of_a_model_are_not_read_back_as_a_schedule():
    result = bazbin.check(bazbin.load(MODEL, {"format": 1, "ductility": "intermediate"}))
    book = findings_workbook(result, "fa", remedies={})
    assert len(Workbook(book, "f.xlsx").sheets) > 6  # storeys and requirements among them
    assert is_our_output(book, "f.xlsx")
