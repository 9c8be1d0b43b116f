"""Members named by the grid."""

import pytest

import bazbin
from analysis.models import model_text
from builders import beam, column, project

GRIDS = [
    *({"label": label, "x": x} for label, x in (("A", 0), ("B", 5000), ("C", 10000))),
    *({"label": label, "y": y} for label, y in ((1, 0), (2, 4000), (3, 8000))),
]


def axes_of(member, start, end, grids=GRIDS):
    placed = member(id="S2/M7", story="S2", start=[*start, 3000], end=[*end, 3000])
    return bazbin.load(project(placed, grids=grids)).axes


@pytest.mark.parametrize(
    ("member", "start", "end", "short", "english", "persian"),
    [
        (column, (5000, 8000), (5000, 8000), "B-3", "Column B-3", "ستون B-3"),
        (column, (5200, 7900), (5200, 7900), "B-3", "Column B-3", "ستون B-3"),
        (column, (6000, 8000), (6000, 8000), "~B-3", "Column near B-3", "ستون نزدیک B-3"),
        (beam, (5000, 8000), (5000, 4000), "B(2–3)", "Beam on axis B from 2 to 3", "تیر محور B بین 2 و 3"),
        (beam, (0, 0), (2500, 0), "1(A–B)", "Beam on axis 1 from A to B", "تیر محور 1 بین A و B"),
        (beam, (0, 8000), (0, 9500), "A(3+)", "Beam on axis A beyond 3", "تیر محور A بیرون از 3"),
        (beam, (0, 4000), (0, 9500), "A(2–3)", "Beam on axis A from 2 to 3", "تیر محور A بین 2 و 3"),
        (beam, (2500, 0), (2500, 4000), "A–B(1–2)", "Beam between axes A and B from 1 to 2", None),
        (beam, (-1500, 0), (-1500, 4000), "A+(1–2)", "Beam outside axis A from 1 to 2", None),
        (beam, (0, 0), (5000, 3000), "A-1…~B-2", "Beam from A-1 to near B-2", "تیر از A-1 تا نزدیک B-2"),
    ],
)
def test_a_member_is_named_by_the_axes_that_it_lies_on_or_between(member, start, end, short, english, persian):
    axes = axes_of(member, start, end)
    assert axes.short("S2/M7") == short
    assert axes.name("S2/M7").text("en") == f"{english} (M7), storey S2"
    assert persian in (None, axes.name("S2/M7", story=False, label=False).text("fa"))


def test_the_ends_of_a_beam_are_given_from_i_to_j():
    assert [end.short for end in axes_of(beam, (5000, 8000), (5000, 4000)).ends("S2/M7")] == ["B-3", "B-2"]


def test_a_skew_axis_names_what_lies_on_it():
    grids = [*GRIDS, {"label": "S", "through": [[0, 0], [5000, 4000]]}]
    assert axes_of(beam, (0, 0), (5000, 4000), grids).position("S2/M7").line == "S"
    assert axes_of(column, (5000, 4000), (5000, 4000), grids).short("S2/M7") == "B-2"


def test_without_a_grid_the_label_stands():
    axes = axes_of(beam, (0, 0), (5000, 0), [])
    assert (axes.short("S2/M7"), axes.ends("S2/M7")) == (None, None)
    assert axes.name("S2/M7").text("fa") == "تیر M7، طبقه S2"


@pytest.mark.parametrize("line", [{}, {"x": 0, "y": 0}, {"through": [[1, 1], [1, 1]]}])
def test_a_grid_line_has_one_form(line):
    with pytest.raises(bazbin.InputError, match="exactly one of"):
        axes_of(beam, (0, 0), (5000, 0), [{"label": "A", **line}])


@pytest.mark.parametrize(("more", "count"), [('COORD 9 VISIBLE "Yes"', 1), ('COORD 9 VISIBLE "No"', 0), ("COORD x", 0)])
def test_a_model_brings_its_visible_grid_and_a_damaged_one_stops_nothing(tmp_path, more, count):
    path = tmp_path / "m.e2k"
    path.write_text(model_text('GRIDSYSTEM "G9" TYPE "CARTESIAN"', f'GRID "G9" LABEL "Q" DIR "X" {more}'))
    assert [axis.label for axis in bazbin.load(path).settings.grids].count("Q") == count
