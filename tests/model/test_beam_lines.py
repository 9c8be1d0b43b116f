"""Beam lines, and added bars with a length."""

import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from bazbin.errors import BadValue
from bazbin.model.bars import Bar, Bars, Cut, Group, read_bars
from bazbin.model.beam import Beam
from bazbin.model.beam_lines import beam_lines
from bazbin.model.column import Column
from bazbin.model.units import Units


def beam(name, start, end, **keys):
    points = {"start": (*start, 3000), "end": (*end, 3000)} if start else {}
    return Beam.model_validate({"id": name, "story": "S1", **points, **keys})


def names(members):
    return [
        [[p.beam.id + "<" * p.backward for p in span.pieces] for span in line.spans] for line in beam_lines(members)
    ]


@given(st.permutations(range(4)), st.lists(st.booleans(), min_size=4, max_size=4), st.floats(-40, 130))
def test_spans_come_in_frame_order_however_they_were_drawn(order, backward, degrees):
    points = [
        (4000 * i * math.cos(math.radians(degrees)), 4000 * i * math.sin(math.radians(degrees))) for i in range(5)
    ]
    members = [beam(f"B{i}", *points[i : i + 2][:: -1 if backward[i] else 1]) for i in order]
    assert names(members) == [[[f"B{i}" + "<" * backward[i]] for i in range(4)]]


def test_a_corner_or_another_storey_starts_another_line():
    members = [
        beam("Y", (5000, 0), (5000, 4000)),
        beam("X", (0, 0), (5000, 0)),
        beam("skew", (5000, 0), (9000, 3000)),
        beam("other", (-4000, 0), (0, 0), story="S2"),
    ]
    assert names(members) == [[["X"]], [["skew"]], [["Y"]], [["other"]]]


def test_the_pieces_of_a_girder_are_one_span():
    members = [
        beam("A", (0, 0), (2000, 0), span_part=(0, 0.4), supports={"left": "wall", "right": "column"}),
        beam("B", (5000, 0), (2000, 0), span_part=(0, 0.6), supports={"left": "column", "right": "wall"}),
        beam("C", (5000, 0), (9000, 0)),
    ]
    assert names(members) == [[["A", "B<"], ["C"]]]
    assert [end.kind for end in beam_lines(members)[0].spans[0].supports] == ["wall", "column"]


def test_without_coordinates_opposite_faces_of_a_column_join_two_spans():
    members = [
        beam("A", None, None, supports={"right": {"member": "C1", "face": "-2"}}),
        beam("B", None, None, supports={"left": {"member": "C1", "face": "+2"}}),
        beam("across", None, None, supports={"left": {"member": "C1", "face": "+3"}}),
    ]
    assert names(members) == [[["A"], ["B"]], [["across"]]]


@pytest.mark.parametrize("text", ["L=250", "L=2.5", "L=2500", "l = 250 cm", "(L=2.50m)", "، L=۲۵۰", "L=2/5"])
def test_a_length_that_only_one_unit_makes_a_bar(text):
    bars = read_bars(f"3Φ18+2Φ20 {text}")
    assert bars.layers == read_bars("3T18+2T20").layers
    assert bars.cuts == (Cut(0, 2, Bar.round(20), 2500),)


@pytest.mark.parametrize("text", ["L=300", "L=500", "L=1200", "R=150", "L=20", "L=13m", "L=", "L=25 kg"])
def test_a_length_whose_unit_is_in_doubt_is_refused(text):
    with pytest.raises(BadValue):
        read_bars(f"2T20 {text}")


def test_the_unit_of_the_file_is_never_second_guessed():
    assert read_bars("2T20 L=500", Units.named({"length": "cm"})).cuts[0].length == 5000
    assert read_bars("2T20 L=500", Units.named({"length": "mm"})).cuts[0].length == 500
    with pytest.raises(BadValue):
        read_bars("2T20 L=250", Units.named({"length": "mm"}))


def test_only_a_beams_top_and_bottom_bars_take_a_length():
    with pytest.raises(ValueError, match="added bars"):
        Column.model_validate({"id": "C", "bars": "8T20 L=250"})


@given(st.lists(st.tuples(st.integers(0, 2), st.integers(1, 4), st.sampled_from([16, 20]), st.integers(29, 1200))))
def test_bars_with_lengths_print_as_they_read(added):
    bars = read_bars("3T20")
    for layer, number, size, length in added:
        bar = Bar.round(size)
        cuts = [Cut(0, number, bar, 10.0 * length, length % 2 == 0)] if length % 29 else []
        bars = bars.plus(Bars.of([Group(number, bar)]).cut(cuts), layer)
    assert bars.count == 3 + sum(number for _, number, _, _ in added)
    assert read_bars(str(bars)) == bars
